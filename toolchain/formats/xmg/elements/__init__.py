"""The XML elements that XMG's and TuLiPA's files share."""
