% A conjunction saturates two phrases, and offers one in their place. Where they lack the same
% argument, it fills both gaps and asks for that argument once.

class Conjuncts
export ?Root ?Left ?Right
declare ?Root ?Left ?Conjunction ?Right
{
  <syn> {
    node ?Root [coordinated = +] {
      node ?Left node ?Conjunction (mark = anchor) [cat = conj] node ?Right
    }
  }
}

class NounPhrases
import Conjuncts[]
declare ?Funct
{
  <syn> {
    node ?Root (arity = closed) [cat =+ np, funct =- ?Funct, num = pl];
    node ?Left [cat =- np, funct =+ conjunct, coordinated = -];
    node ?Right [cat =- np, funct =+ conjunct]
  }
}

class Complements
import Conjuncts[]
declare ?Prep
{
  <syn> {
    node ?Root (arity = closed) [cat =+ pp, funct =- iobj, prep = ?Prep];
    node ?Left [cat =- pp, funct =+ iobj, prep = ?Prep, coordinated = -];
    node ?Right [cat =- pp, funct =+ iobj, prep = ?Prep]
  }
}

class Attributes
import Conjuncts[]
declare ?Num ?Gen
{
  <syn> {
    node ?Root (arity = closed) [cat =+ adj, funct =- attr, num = ?Num, gen = ?Gen];
    node ?Left [cat =- adj, funct =+ attr, num = ?Num, gen = ?Gen, coordinated = -];
    node ?Right [cat =- adj, funct =+ attr, num = ?Num, gen = ?Gen]
  }
}

class Clauses
import Conjuncts[]
declare ?Mode
{
  <syn> {
    node ?Root (arity = closed) [cat =+ s, mode = ?Mode];
    node ?Left [cat =- s, mode = ?Mode, coordinated = -];
    node ?Right [cat =- s, mode = ?Mode]
  }
}

class SharedSubject
import Clauses[]
declare ?Subject ?L ?R ?First ?Second ?Num ?Pers ?Gen
{
  ?L = SubjectGap[]; ?L.Host = ?Left; ?L.Gap = ?First;
  ?R = SubjectGap[]; ?R.Host = ?Right; ?R.Gap = ?Second;
  <syn> {
    node ?Subject [cat =- np, funct =+ subj, num = ?Num, pers = ?Pers, gen = ?Gen];
    node ?First [num = ?Num, pers = ?Pers, gen = ?Gen];
    node ?Second [num = ?Num, pers = ?Pers, gen = ?Gen];
    ?Root -> ?Subject; ?Subject >> ?Left
  }
}

class SharedObject
import Clauses[]
declare ?Object ?L ?R
{
  ?L = ObjectGap[]; ?L.Host = ?Left; ?R = ObjectGap[]; ?R.Host = ?Right;
  <syn> { node ?Object [cat =- np, funct =+ obj]; ?Root -> ?Object; ?Right >> ?Object }
}

class Conjunction
{ NounPhrases[] | Complements[] | Attributes[] | Clauses[] | SharedSubject[] | SharedObject[] }

value Conjunction
