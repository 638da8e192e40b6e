% Declarations: the principles that every tree obeys, and the types that catch slips of the pen.

% A white node must become one with a black node. A red node stays on its own.
use color with () dims (syn)
% Sisters that have ranks stand in their order.
use rank with () dims (syn)
% At most one argument leaves its place.
use unicity with (extracted = +) dims (syn)

type COLOR = {red, black, white}
type MARK = {anchor, subst, foot, nadj, flex}
type RANK = [1..3]

property color : COLOR
property mark : MARK
property rank : RANK
property extracted : bool

type CAT = {s, vp, v, np, n, pp, det, adj, adv}
type WORD = {that, by, to}
type MODE = {ind, base, ppart}
type NUMBER = {sg, pl}
type SIDE = [mode : MODE, num : NUMBER, wh : bool]

feature cat : CAT
feature lex : WORD
feature top : SIDE
feature bot : SIDE
