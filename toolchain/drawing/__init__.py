"""Trees and automata, laid out once and rendered as text, SVG, TikZ or DOT."""
