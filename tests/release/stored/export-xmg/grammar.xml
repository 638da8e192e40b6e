<?xml version="1.0" encoding="UTF-8"?>
<grammar>
 <entry name="name">
  <family>name</family>
  <trace/>
  <tree id="name">
   <node type="std">
    <narg>
     <fs>
      <f name="bot">
       <fs>
        <f name="num">
         <sym varname="@V1"/>
        </f>
       </fs>
      </f>
      <f name="cat">
       <sym value="NP"/>
      </f>
     </fs>
    </narg>
    <node type="anchor" name="anc">
     <narg>
      <fs>
       <f name="cat">
        <sym value="N"/>
       </f>
       <f name="top">
        <fs>
         <f name="num">
          <sym varname="@V1"/>
         </f>
        </fs>
       </f>
      </fs>
     </narg>
    </node>
   </node>
  </tree>
  <semantics/>
  <interface>
   <fs/>
  </interface>
 </entry>
 <entry name="intransitive">
  <family>intransitive</family>
  <trace/>
  <tree id="intransitive">
   <node type="std">
    <narg>
     <fs>
      <f name="cat">
       <sym value="S"/>
      </f>
     </fs>
    </narg>
    <node type="subst">
     <narg>
      <fs>
       <f name="cat">
        <sym value="NP"/>
       </f>
       <f name="top">
        <fs>
         <f name="num">
          <sym varname="@V1"/>
         </f>
        </fs>
       </f>
      </fs>
     </narg>
    </node>
    <node type="std">
     <narg>
      <fs>
       <f name="cat">
        <sym value="VP"/>
       </f>
      </fs>
     </narg>
     <node type="anchor" name="anc">
      <narg>
       <fs>
        <f name="cat">
         <sym value="V"/>
        </f>
        <f name="top">
         <fs>
          <f name="num">
           <sym varname="@V1"/>
          </f>
         </fs>
        </f>
       </fs>
      </narg>
     </node>
    </node>
   </node>
  </tree>
  <semantics/>
  <interface>
   <fs/>
  </interface>
 </entry>
</grammar>
