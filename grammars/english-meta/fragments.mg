% Pieces of trees. The verb brings a black spine, and each argument joins it by white nodes.

% ---- The verb

class Spine
export ?VP ?V
declare ?S ?VP ?V ?Mode
{
  <syn> {
    node ?S (color = black) [cat = s, bot = [mode = ?Mode]] {
      node ?VP (color = black) [cat = vp, top = [mode = ?Mode]] {
        node ?V (color = black, mark = anchor) [cat = v]
      }
    }
  }
}

class Active
import Spine[]
declare ?Mode ?Num
{
  <syn> {
    node ?VP [bot = [mode = ?Mode, num = ?Num]];
    node ?V [top = [mode = ?Mode, num = ?Num]];
    ?Mode = @{ind, base}
  }
}

% The participle clashes with the finite top of the VP, so "is" or "are" has to adjoin there.
class Passive
import Spine[]
{
  <syn> {
    node ?VP [bot = [mode = ppart]];
    node ?V [top = [mode = ppart]]
  }
}

% ---- What arguments share

class Clause
export ?S ?VP
declare ?S ?VP
{
  <syn> {
    node ?S (color = white) [cat = s] { node ?VP (color = white) [cat = vp] }
  }
}

% Somewhere after the verb: `,,,` leaves room for other sisters, and ranks settle their order.
class AfterVerb
import Clause[]
export ?Phrase
declare ?V ?Phrase
{
  <syn> {
    node ?VP { node ?V (color = white) [cat = v] ,,, node ?Phrase (color = red) }
  }
}

class Prepositional[Word, Rank]
import AfterVerb[]
{
  <syn> {
    node ?Phrase (rank = ?Rank) [cat = pp] {
      node (color = red, mark = flex) [lex = ?Word]
      node (color = red, mark = subst) [cat = np, top = [wh = -]]
    }
  }
}

% An auxiliary tree for a noun: "cat" becomes "cat that ...".
class Relative
import Clause[]
export ?Num
declare ?Num
{
  <syn> {
    node (color = red) [cat = n, bot = [num = ?Num]] {
      node (color = red, mark = foot, extracted = +) [cat = n, top = [num = ?Num]]
      node (color = red, mark = flex) [lex = that]
      node ?S [top = [mode = ind]]
    }
  }
}

% ---- Subjects

class SubjectPhrase
import Clause[]
export ?Subject
declare ?Subject ?Num
{
  <syn> {
    node ?S {
      node ?Subject (color = red, mark = subst) [cat = np, top = [num = ?Num]]
      node ?VP [top = [mode = ind, num = ?Num]]
    }
  }
}

class CanonicalSubject
import SubjectPhrase[]
{ <syn> { node ?Subject [top = [wh = -]] } }

class WhSubject
import SubjectPhrase[]
{ <syn> { node ?Subject (extracted = +) [top = [wh = +]] } }

class RelativeSubject
import Relative[]
{ <syn> { node ?VP [top = [num = ?Num]] } }

class ImperativeSubject
import Clause[]
{ <syn> { node ?VP [top = [mode = base]] } }

% ---- Objects

class CanonicalObject
import AfterVerb[]
{ <syn> { node ?Phrase (mark = subst, rank = 1) [cat = np, top = [wh = -]] } }

% "the book that John reads". No family uses it yet: see the class Object in families.mg.
class RelativeObject
import Relative[]

% Two classes of one mutex never meet in a tree.
mutex NoPassiveOrder
mutex NoPassiveOrder += ImperativeSubject
mutex NoPassiveOrder += Passive

mutex NoRelativeOrder
mutex NoRelativeOrder += ImperativeSubject
mutex NoRelativeOrder += Relative
