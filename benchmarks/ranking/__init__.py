"""The intended analysis: ranking it first, finding it by decisions, and explaining its loss."""
