<?xml version="1.0" encoding="UTF-8"?>
<grammar>
<entry name="noun_0">
<family>noun</family>
<trace><class>noun</class></trace>
<tree id="noun_0">
<node type="anchor"><narg><fs coref="@AVM1"><f name="cat"><sym value="n"/></f></fs></narg></node>
</tree>
<semantics></semantics>
<interface><fs coref="@AVM2"></fs></interface>
</entry>
</grammar>
