"""Training a ranker: parsing the examples, then learning from their forests."""
