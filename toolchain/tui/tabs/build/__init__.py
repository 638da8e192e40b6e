"""The Build tab: a derivation put together by hand."""
