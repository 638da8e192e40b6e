<?xml version="1.0" encoding="UTF-8"?>
<mcgrammar>
 <lemmas>
  <lemma name="Zoé" cat="N">
   <anchor tree_id="family[@name=name]">
    <filter>
     <fs/>
    </filter>
    <sem/>
   </anchor>
  </lemma>
  <lemma name="rest" cat="V">
   <anchor tree_id="family[@name=intransitive]">
    <filter>
     <fs/>
    </filter>
    <sem/>
   </anchor>
  </lemma>
 </lemmas>
</mcgrammar>
