"""The filters that count polarities."""
