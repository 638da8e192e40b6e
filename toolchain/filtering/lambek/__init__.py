"""The filters that only Lambek grammars have, and their companions."""
