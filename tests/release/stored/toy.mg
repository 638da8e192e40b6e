type CAT = {s, n}
type MARK = {anchor}
property mark : MARK
feature cat : CAT
class noun { <syn> { node (mark=anchor) [cat=n] } }
value noun
