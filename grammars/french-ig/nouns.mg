% A noun phrase is flat too. Its `funct` is negative: whatever takes the phrase supplies one.

class Name
declare ?Funct
{ <syn> { node (mark = anchor) [cat =+ np, funct =- ?Funct] } }

class Noun
declare ?NP ?Det ?N ?Num ?Gen ?Funct
{
  <syn> {
    node ?NP [cat =+ np, funct =- ?Funct, num = ?Num, gen = ?Gen, pers = 3] {
      node ?Det [cat =- det, num = ?Num, gen = ?Gen]
      ,,,+ node ?N (mark = anchor) [cat = n, num = ?Num, gen = ?Gen]
    };
    ?NP -L> ?Det
  }
}

class Determiner
{ <syn> { node (mark = anchor) [cat =+ det] } }

% The context of whatever modifies a noun.
class NounHost
export ?NP ?N ?Modifier ?Num ?Gen
declare ?NP ?N ?Modifier ?Num ?Gen
{
  <syn> {
    node ?NP [cat =~ np] { node ?N [cat =~ n, num = ?Num, gen = ?Gen] };
    node ?Modifier; ?NP -> ?Modifier
  }
}

class Epithet
import NounHost[]
{ <syn> { node ?Modifier (mark = anchor) [cat = adj, num = ?Num, gen = ?Gen] } }

class LeftAdjective
import Epithet[]
{ <syn> { ?Modifier >>+ ?N } }

class RightAdjective
import Epithet[]
{ <syn> { ?N >>+ ?Modifier } }

class Attribute
{ <syn> { node (mark = anchor) [cat =+ adj, funct =- attr] } }

class PrepositionalPhrase
export ?PP
declare ?PP ?Prep
{
  <syn> {
    node ?PP (arity = closed) [prep = ?Prep] {
      node (mark = anchor) [cat = prep, prep = ?Prep]
      node [cat =- np, funct =+ pobj]
    }
  }
}

class PrepositionalComplement
import PrepositionalPhrase[]
declare ?Funct
{ <syn> { node ?PP [cat =+ pp, funct =- ?Funct] } }

class NounComplement
import PrepositionalPhrase[] NounHost[]
{ <syn> { node ?PP [cat == pp]; ?N >>+ ?Modifier }; ?PP = ?Modifier }

class Circumstance
import PrepositionalPhrase[]
declare ?S ?Kernel
{
  <syn> {
    node ?S [cat =~ s] { node ?Kernel [cat =~ v] };
    node ?PP [cat == pp]; ?S -> ?PP;
    { ?Kernel >>+ ?PP | { ?S -L> ?PP; node ?S [mode = ind] } }
  }
}

value Name
value Noun
value Determiner
value LeftAdjective
value RightAdjective
value Attribute
value PrepositionalComplement
value NounComplement
value Circumstance
