"""The files of the XTAG distribution."""
