"""What every format needs: text from bytes, YAML with lines, and safe writing."""
