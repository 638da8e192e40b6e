"""The XMG compiler: classes become descriptions, and descriptions become their minimal models."""
