<?xml version="1.0" encoding="UTF-8"?>
<mcgrammar>
 <morphs>
  <morph lex="Zoé">
   <lemmaref name="Zoé" cat="N">
    <fs>
     <f name="num">
      <sym value="sg"/>
     </f>
    </fs>
   </lemmaref>
  </morph>
  <morph lex="rests">
   <lemmaref name="rest" cat="V">
    <fs>
     <f name="num">
      <sym value="sg"/>
     </f>
    </fs>
   </lemmaref>
  </morph>
 </morphs>
</mcgrammar>
