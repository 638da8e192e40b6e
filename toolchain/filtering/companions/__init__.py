"""The filters of the companionship principle."""
