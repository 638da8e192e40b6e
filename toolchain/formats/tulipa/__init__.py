"""TuLiPA's lexicons: XML, `.lex` and `.mph`."""
