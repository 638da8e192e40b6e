% ---- The empty nodes that stand for a missing argument. Each has one place, or else every
% order of it among its sisters would be another model.

class Gap
export ?Host ?Kernel ?Gap
declare ?Host ?Kernel ?Gap
{
  <syn> {
    node ?Host [cat =~ s] { node ?Kernel [cat =~ v] }; node ?Gap (mark = empty); ?Host -> ?Gap
  }
}

class SubjectGap
import Gap[]
{ <syn> { node ?Gap [cat =+ np, funct =- subj]; ?Host -L> ?Gap; ?Gap >> ?Kernel } }

class ObjectGap
import Gap[]
{ <syn> { node ?Gap [cat =+ np, funct =- obj]; ?Kernel >> ?Gap } }

class IndirectGap
import Gap[]
{ <syn> { node ?Gap [cat =+ pp, funct =- iobj]; ?Host -R> ?Gap; ?Kernel >>+ ?Gap } }

% ---- Clitics, in the order ne, me, le, lui

class InKernel
export ?Kernel ?Anchor ?Head
declare ?Kernel ?Anchor ?Head
{
  <syn> {
    node ?Kernel [cat =~ v] { node ?Head [cat =~ v, head = +] };
    node ?Anchor (mark = anchor); ?Kernel -> ?Anchor
  }
}

class Clitic
import InKernel[]
{ <syn> { node ?Anchor [cat = cl]; ?Anchor >>+ ?Head } }

class Accusative
import Clitic[]
declare ?G
{ ?G = ObjectGap[]; ?G.Kernel = ?Kernel }

class Dative
import Clitic[]
declare ?G ?Trace ?Ne
{
  ?G = IndirectGap[]; ?G.Kernel = ?Kernel; ?G.Gap = ?Trace;
  <syn> {
    node ?Trace [prep = a];
    { { node ?Anchor [pers = 3]; ?Anchor >> ?Head }
    | { node ?Anchor [pers = @{1, 2}];
        { ?Kernel -L> ?Anchor | { node ?Ne [cat =~ ne]; ?Kernel -> ?Ne; ?Ne >> ?Anchor } } }
    }
  }
}

class Adverb
import InKernel[]
{ <syn> { node ?Anchor [cat = adv]; ?Head >>+ ?Anchor } }

% ---- Negation: `ne` supplies `neg` on its clause, and just one other word there takes it

class Ne
import InKernel[]
declare ?S
{ <syn> { node ?S [cat =~ s, neg =+ +]; ?S -> ?Kernel; node ?Anchor [cat = ne]; ?Kernel -L> ?Anchor } }

class NegativeAdverb
import Adverb[]
declare ?S
{ <syn> { node ?S [cat =~ s, neg =- +]; ?S -> ?Kernel; ?Head >> ?Anchor } }

% The negative phrase may lie at any depth in an argument, but not in a lower clause.
class NegativePhrase
export ?NP
declare ?S ?Argument ?NP
{
  <syn> {
    node ?S [cat =~ s, neg =- +] { node ?Argument [cat =~ @{np, pp}] };
    node ?NP; ?Argument ->* [cat = @{np, pp}] ?NP
  }
}

class NegativeDeterminer
import NegativePhrase[]
{ <syn> { node ?NP [cat =~ np] { node (mark = anchor) [cat =+ det] } } }

class NegativePronoun
import NegativePhrase[]
declare ?Funct
{ <syn> { node ?NP (mark = anchor) [cat =+ np, funct =- ?Funct] } }

value Accusative
value Dative
value Adverb
value Ne
value NegativeAdverb
value NegativeDeterminer
value NegativePronoun
