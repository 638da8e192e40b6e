% A relative pronoun joins a noun, takes a clause, and leaves an empty node in it.

class Relative
import NounHost[]
export ?Front ?Clause
declare ?Front ?Clause
{
  <syn> {
    node ?Modifier (arity = closed) [cat == rel] { node ?Front node ?Clause [cat =- s, mode = ind] };
    ?N >>+ ?Modifier; ?NP -R> ?Modifier
  }
}

% The way down to the gap passes only through clauses and their plain complements. So relatives,
% adjuncts, questions and conjuncts are islands.
class Extraction
import Relative[]
export ?Source
declare ?Source
{
  <syn> {
    node ?Source;
    ?Clause ->* [cat = @{s, cs}, kind = @{que, de}, coordinated = -] ?Source
  }
}

class SubjectRelative
import Relative[]
declare ?G ?Trace
{
  ?G = SubjectGap[]; ?G.Host = ?Clause; ?G.Gap = ?Trace;
  <syn> { node ?Front (mark = anchor) [cat = pro]; node ?Trace [num = ?Num, gen = ?Gen, pers = 3] }
}

class ObjectRelative
import Extraction[]
declare ?G
{ ?G = ObjectGap[]; ?G.Host = ?Source; <syn> { node ?Front (mark = anchor) [cat = pro] } }

% "dont" stands for a verb's complement with "de", or for that of its subject or object.
class GenitiveRelative
import Extraction[]
declare ?G ?Trace ?Owned
{
  <syn> { node ?Front (mark = anchor) [cat = pro] };
  { { ?G = IndirectGap[]; ?G.Host = ?Source; ?G.Gap = ?Trace; <syn> { node ?Trace [prep = de] } }
  | <syn> {
      node ?Source [cat =~ s] {
        node ?Owned [cat =~ np, funct =~ @{subj, obj}] {
          node [cat =~ n] node ?Trace (mark = empty) [cat == pp, prep = de]
        }
      }
    }
  }
}

% Pied piping: the pronoun lies anywhere down a chain of phrases in the fronted one.
class PiedPiping
import Extraction[]
declare ?Pronoun ?G ?Trace ?Prep
{
  <syn> {
    node ?Front [cat =- pp, prep = ?Prep];
    node ?Pronoun (mark = anchor) [cat =+ np, funct =- pobj, num = ?Num, gen = ?Gen];
    ?Front ->* [cat = @{pp, np}] ?Pronoun
  };
  { { ?G = IndirectGap[]; ?G.Host = ?Source; ?G.Gap = ?Trace;
      <syn> { node ?Front [funct =+ iobj]; node ?Trace [prep = ?Prep] } }
  | { ?Source = ?Clause; <syn> { node ?Front [funct =+ mod, prep = @{avec, dans, pour, sur}] } }
  }
}

value SubjectRelative
value ObjectRelative
value GenitiveRelative
value PiedPiping
