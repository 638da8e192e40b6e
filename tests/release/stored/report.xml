<?xml version='1.0' encoding='UTF-8'?>
<testsuites name="toy: suite.txt" tests="5" failures="1" errors="0" skipped="1" time="0.009">
 <testsuite name="suite.txt.agreement" tests="2" failures="0" errors="0" skipped="0" time="0.007">
  <testcase name="1: Zoé rests" classname="suite.txt.agreement" time="0.006" file="suite.txt" line="2"/>
  <testcase name="2: *Zoé rest" classname="suite.txt.agreement" time="0.001" file="suite.txt" line="3"/>
 </testsuite>
 <testsuite name="suite.txt.adverbs" tests="3" failures="1" errors="0" skipped="1" time="0.002">
  <testcase name="3: Zoé rests often" classname="suite.txt.adverbs" time="0.001" file="suite.txt" line="5"/>
  <testcase name="4: ?Zoé often rests" classname="suite.txt.adverbs" time="0.001" file="suite.txt" line="6">
   <skipped message="doubtful; no-parse"/>
  </testcase>
  <testcase name="5: Zoé sings" classname="suite.txt.adverbs" time="0.000" file="suite.txt" line="7">
   <failure message="'sings' is not in the lexicon" type="missed">'sings' is not in the lexicon</failure>
  </testcase>
 </testsuite>
</testsuites>
