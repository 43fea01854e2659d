<?xml version="1.0" encoding="UTF-8"?>
<questestinterop xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2">
<assessment ident="quizzer_a11c81c4" title="Data Structures: Strings">
<section ident="root_section">
<item ident="quizzer_a11c81c4_1_1" title="1. next array">
<itemmetadata><qtimetadata><qtimetadatafield><fieldlabel>question_type</fieldlabel><fieldentry>fill_in_multiple_blanks_question</fieldentry></qtimetadatafield><qtimetadatafield><fieldlabel>points_possible</fieldlabel><fieldentry>2</fieldentry></qtimetadatafield></qtimetadata></itemmetadata>
<presentation><material><mattext texttype="text/html"><![CDATA[<p>Write the next array of the pattern T = 'aab'.</p><p class="note">Positions start at 1, and next[1] = 0.</p><table class="grid" style="border-collapse:collapse;margin:.5em 0;text-align:center;font-family:monospace" cellpadding="4"><tr class="ruler" style="opacity:.75"><th>j</th><td>1</td><td>2</td><td>3</td></tr><tr><th>T[j]</th><td>a</td><td>a</td><td>b</td></tr><tr><th>next</th><td class="blank">[b0]</td><td class="blank">[b1]</td><td class="blank">[b2]</td></tr></table>]]></mattext></material>
<response_lid ident="response_b0" rcardinality="Single"><material><mattext>b0</mattext></material><render_choice><response_label ident="quizzer_a11c81c4_1_1_b0"><material><mattext texttype="text/plain">0</mattext></material></response_label></render_choice></response_lid>
<response_lid ident="response_b1" rcardinality="Single"><material><mattext>b1</mattext></material><render_choice><response_label ident="quizzer_a11c81c4_1_1_b1"><material><mattext texttype="text/plain">1</mattext></material></response_label></render_choice></response_lid>
<response_lid ident="response_b2" rcardinality="Single"><material><mattext>b2</mattext></material><render_choice><response_label ident="quizzer_a11c81c4_1_1_b2"><material><mattext texttype="text/plain">2</mattext></material></response_label></render_choice></response_lid></presentation>
<resprocessing><outcomes><decvar maxvalue="100" minvalue="0" varname="SCORE" vartype="Decimal"/></outcomes>
<respcondition continue="Yes"><conditionvar><other/></conditionvar><displayfeedback feedbacktype="Response" linkrefid="general_fb"/></respcondition>
<respcondition continue="Yes"><conditionvar><varequal respident="response_b0">quizzer_a11c81c4_1_1_b0</varequal></conditionvar><setvar action="Add" varname="SCORE">33.33</setvar></respcondition>
<respcondition continue="Yes"><conditionvar><varequal respident="response_b1">quizzer_a11c81c4_1_1_b1</varequal></conditionvar><setvar action="Add" varname="SCORE">33.34</setvar></respcondition>
<respcondition continue="Yes"><conditionvar><varequal respident="response_b2">quizzer_a11c81c4_1_1_b2</varequal></conditionvar><setvar action="Add" varname="SCORE">33.33</setvar></respcondition></resprocessing>
<itemfeedback ident="general_fb"><flow_mat><material><mattext texttype="text/html"><![CDATA[<p>By borders: for each j, find the longest proper prefix of what stands before j that is also its suffix. next[j] is that border's length plus 1. That is the partial-match (PM) row shifted right, with -1 entering, plus 1.</p><table class="table" style="border-collapse:collapse;margin:.5em 0" border="1" cellpadding="4"><tr><th>j</th><th>before j</th><th>prefixes</th><th>suffixes</th><th>longest border</th><th>next[j]</th></tr><tr><td>2</td><td>a</td><td>-</td><td>-</td><td>-</td><td>0+1=1</td></tr><tr><td>3</td><td>aa</td><td>a</td><td>a</td><td>a</td><td>1+1=2</td></tr></table><table class="grid" style="border-collapse:collapse;margin:.5em 0;text-align:center;font-family:monospace" cellpadding="4"><tr class="ruler" style="opacity:.75"><th>j</th><td>1</td><td>2</td><td>3</td></tr><tr><th>T[j]</th><td>a</td><td>a</td><td>b</td></tr><tr><th>PM</th><td>0</td><td>1</td><td>0</td></tr><tr><th>shifted</th><td>-1</td><td>0</td><td>1</td></tr><tr><th>next</th><td>0</td><td>1</td><td>2</td></tr></table><p class="answer"><strong>Answer: 0 1 2</strong></p>]]></mattext></material></flow_mat></itemfeedback>
</item>
<item ident="quizzer_a11c81c4_2_1" title="2. counting substrings">
<itemmetadata><qtimetadata><qtimetadatafield><fieldlabel>question_type</fieldlabel><fieldentry>multiple_choice_question</fieldentry></qtimetadatafield><qtimetadatafield><fieldlabel>points_possible</fieldlabel><fieldentry>2</fieldentry></qtimetadatafield></qtimetadata></itemmetadata>
<presentation><material><mattext texttype="text/html"><![CDATA[<p>For S = 'ab', count the substrings, with the empty string and S itself.</p><table class="grid" style="border-collapse:collapse;margin:.5em 0;text-align:center;font-family:monospace" cellpadding="4"><tr class="ruler" style="opacity:.75"><th></th><td>1</td><td>2</td></tr><tr><th>S</th><td>a</td><td>b</td></tr></table>]]></mattext></material>
<response_lid ident="response1" rcardinality="Single"><render_choice><response_label ident="quizzer_a11c81c4_2_1_0"><material><mattext texttype="text/html">3</mattext></material></response_label><response_label ident="quizzer_a11c81c4_2_1_1"><material><mattext texttype="text/html">4</mattext></material></response_label></render_choice></response_lid></presentation>
<resprocessing><outcomes><decvar maxvalue="100" minvalue="0" varname="SCORE" vartype="Decimal"/></outcomes>
<respcondition continue="Yes"><conditionvar><other/></conditionvar><displayfeedback feedbacktype="Response" linkrefid="general_fb"/></respcondition>
<respcondition continue="Yes"><conditionvar><varequal respident="response1">quizzer_a11c81c4_2_1_0</varequal></conditionvar><displayfeedback feedbacktype="Response" linkrefid="quizzer_a11c81c4_2_1_0_fb"/></respcondition>
<respcondition continue="No"><conditionvar><varequal respident="response1">quizzer_a11c81c4_2_1_1</varequal></conditionvar><setvar action="Set" varname="SCORE">100</setvar></respcondition></resprocessing>
<itemfeedback ident="general_fb"><flow_mat><material><mattext texttype="text/html"><![CDATA[<p>There are n - k + 1 substrings of length k, so by position the non-empty ones, with S itself, number n(n+1)/2 = 2 * 3 / 2 = 3.</p><p>With the empty string: 4.</p><p class="answer"><strong>Answer: B. 4</strong></p>]]></mattext></material></flow_mat></itemfeedback>
<itemfeedback ident="quizzer_a11c81c4_2_1_0_fb"><flow_mat><material><mattext texttype="text/html">This may be: the empty string miscounted. The empty string is a substring of every string, and counts here. (Or: the whole string miscounted, single characters only, subsequences counted.)</mattext></material></flow_mat></itemfeedback>
</item>
<item ident="quizzer_a11c81c4_3_1" title="3. true or false">
<itemmetadata><qtimetadata><qtimetadatafield><fieldlabel>question_type</fieldlabel><fieldentry>true_false_question</fieldentry></qtimetadatafield><qtimetadatafield><fieldlabel>points_possible</fieldlabel><fieldentry>2</fieldentry></qtimetadatafield></qtimetadata></itemmetadata>
<presentation><material><mattext texttype="text/html"><![CDATA[<p>1&lt;2</p><p class="note">True or false?</p>]]></mattext></material>
<response_lid ident="response1" rcardinality="Single"><render_choice><response_label ident="quizzer_a11c81c4_3_1_0"><material><mattext texttype="text/plain">True</mattext></material></response_label><response_label ident="quizzer_a11c81c4_3_1_1"><material><mattext texttype="text/plain">False</mattext></material></response_label></render_choice></response_lid></presentation>
<resprocessing><outcomes><decvar maxvalue="100" minvalue="0" varname="SCORE" vartype="Decimal"/></outcomes>
<respcondition continue="Yes"><conditionvar><other/></conditionvar><displayfeedback feedbacktype="Response" linkrefid="general_fb"/></respcondition>
<respcondition continue="No"><conditionvar><varequal respident="response1">quizzer_a11c81c4_3_1_0</varequal></conditionvar><setvar action="Set" varname="SCORE">100</setvar></respcondition></resprocessing>
<itemfeedback ident="general_fb"><flow_mat><material><mattext texttype="text/html"><![CDATA[<p class="answer"><strong>Answer: true</strong></p>]]></mattext></material></flow_mat></itemfeedback>
</item>
<item ident="quizzer_a11c81c4_4_1" title="4. fill in the blank">
<itemmetadata><qtimetadata><qtimetadatafield><fieldlabel>question_type</fieldlabel><fieldentry>short_answer_question</fieldentry></qtimetadatafield><qtimetadatafield><fieldlabel>points_possible</fieldlabel><fieldentry>2</fieldentry></qtimetadatafield></qtimetadata></itemmetadata>
<presentation><material><mattext texttype="text/html"><![CDATA[<p>____</p><p class="note">Type what belongs in the blank.</p>]]></mattext></material>
<response_str ident="response1" rcardinality="Single"><render_fib><response_label ident="answer1" rshuffle="No"/></render_fib></response_str></presentation>
<resprocessing><outcomes><decvar maxvalue="100" minvalue="0" varname="SCORE" vartype="Decimal"/></outcomes>
<respcondition continue="Yes"><conditionvar><other/></conditionvar><displayfeedback feedbacktype="Response" linkrefid="general_fb"/></respcondition>
<respcondition continue="No"><conditionvar><varequal respident="response1">a*</varequal></conditionvar><setvar action="Set" varname="SCORE">100</setvar></respcondition></resprocessing>
<itemfeedback ident="general_fb"><flow_mat><material><mattext texttype="text/html"><![CDATA[<p class="answer"><strong>Answer: a*</strong></p>]]></mattext></material></flow_mat></itemfeedback>
</item>
</section>
</assessment>
</questestinterop>
