% Signs: =+ supplies, =- demands, =~ needs to find, = says, and == has met its match.
% A node that a description owns is saturated, so that no two such nodes can merge.

include verbs.mg
include nouns.mg
include particles.mg
include relatives.mg
include coordination.mg

type MARK = {anchor, empty}
type ARITY = {closed}
property mark : MARK
property arity : ARITY

type CAT = {s, cs, sub, rel, v, np, n, det, pro, pp, prep, adj, adv, cl, ne, c, conj}
type FUNCT = {subj, obj, iobj, pobj, attr, conjunct, mod}
type MODE = {ind, inf, ppart}
type NUM = {sg, pl}
type GEN = {m, f}
type PERS = [1..3]
type PREP = {a, de, avec, dans, pour, sur}
type KIND = {que, si, de}

feature cat : CAT
feature funct : FUNCT
feature mode : MODE
feature num : NUM
feature gen : GEN
feature pers : PERS
feature prep : PREP
feature kind : KIND
feature head : bool
feature neg : bool
feature coordinated : bool
