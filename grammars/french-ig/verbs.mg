% A clause is flat: its subject, a kernel, then its complements. The kernel holds the head, which is
% the verb or its auxiliary, and what clings to that. A verb has one description whether its
% arguments are there, are clitics or are extracted: whatever replaces one brings an empty node.

class Clause
export ?S ?Kernel ?Head ?Num ?Pers ?Gen
declare ?S ?Kernel ?Head ?Num ?Pers ?Gen ?Mode
{
  <syn> {
    node ?S [cat =+ s, mode = ?Mode] {
      node ?Kernel [cat == v] { node ?Head [head = +, mode = ?Mode, num = ?Num, pers = ?Pers] }
    }
  }
}

class Tensed
import Clause[]
declare ?Subject
{
  <syn> {
    node ?Subject [cat =- np, funct =+ subj, num = ?Num, pers = ?Pers, gen = ?Gen];
    node ?Head [mode = ind];
    ?S -> ?Subject; ?Subject >>+ ?Kernel
  }
}

class Verb
import Clause[]
declare ?Participle ?T
{
  { ?T = Tensed[]; ?T.S = ?S; ?T.Kernel = ?Kernel; ?T.Head = ?Head; ?T.Gen = ?Gen;
    { <syn> { node ?Head (mark = anchor) [cat = v] }
    | <syn> {
        node ?Head [cat =- v];
        node ?Participle (mark = anchor) [cat = v, mode = ppart, head = -];
        ?Kernel -R> ?Participle; ?Head >>+ ?Participle
      }
    }
  }
  | <syn> { node ?Head (mark = anchor) [cat = v, mode = inf] }
}

class Auxiliary
{ <syn> { node (mark = anchor) [cat =+ v, mode = ind] } }

class Intransitive
import Verb[]
{ <syn> { node ?S } }

class WithComplement
import Verb[]
export ?Complement
declare ?Complement
{ <syn> { node ?Complement; ?S -> ?Complement; ?Kernel >>+ ?Complement } }

class Transitive
import WithComplement[]
{ <syn> { node ?Complement [cat =- np, funct =+ obj] } }

class Prepositional
import WithComplement[]
declare ?Prep
{ <syn> { node ?Complement [cat =- pp, funct =+ iobj, prep = ?Prep] } *= [prep = ?Prep] }

class Ditransitive
import Transitive[]
declare ?Second
{
  <syn> {
    node ?Second [cat =- pp, funct =+ iobj, prep = a]; ?S -> ?Second; ?Complement >>+ ?Second
  }
}

% The two come in either order.
class TwoPrepositions
import WithComplement[]
declare ?Second
{
  <syn> {
    node ?Complement [cat =- pp, funct =+ iobj, prep = a];
    node ?Second [cat =- pp, funct =+ iobj, prep = de]; ?S -> ?Second; ?Kernel >>+ ?Second
  }
}

class Copula
import WithComplement[]
{ <syn> { node ?Complement [cat =- adj, funct =+ attr, num = ?Num, gen = ?Gen] } }

class Sentential
import WithComplement[]
declare ?Kind
{ <syn> { node ?Complement [cat =- cs, funct =+ obj, kind = ?Kind] } *= [kind = ?Kind] }

class Modal
import WithComplement[]
{ <syn> { node ?Complement [cat =- s, mode = inf] } }

value Auxiliary
value Intransitive
value Transitive
value Prepositional
value Ditransitive
value TwoPrepositions
value Copula
value Sentential
value Modal

% ---- Words that bring in a clause

class Introducer
export ?Root ?Anchor ?S
declare ?Root ?Anchor ?S
{ <syn> { node ?Root (arity = closed) { node ?Anchor (mark = anchor) node ?S [cat =- s] } } }

class Complementizer
import Introducer[]
declare ?Kind
{
  <syn> {
    node ?Root [cat =+ cs, funct =- obj, kind = ?Kind];
    { { node ?Anchor [cat = c, kind = ?Kind]; node ?S [mode = ind] }
    | { node ?Anchor [cat = prep, prep = ?Kind]; node ?S [mode = inf] }
    }
  }
}

class Subordinator
import Introducer[]
declare ?Main ?Kernel
{
  <syn> {
    node ?Main [cat =~ s] { node ?Kernel [cat =~ v] };
    node ?Root [cat == sub]; node ?Anchor [cat = c]; node ?S [mode = ind];
    ?Main -> ?Root;
    { ?Kernel >>+ ?Root | ?Main -L> ?Root }
  }
}

value Complementizer
value Subordinator
