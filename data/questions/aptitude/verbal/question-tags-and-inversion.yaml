title: Question tags and inverted word order
exams: [gate]
difficulty: easy
level: recall
givens:
  item:
    rows:
      - question: She hardly ever misses a lecture, ______?
        answer: does she
        others:
          - doesn't she
          - is she
          - has she
        whys:
          - '"Hardly" already makes the statement negative, so the tag must be positive.'
          - '"Is" repeats a form of "be", but the verb "misses" needs "does".'
          - '"Has" repeats a perfect tense, but the verb "misses" needs "does".'
        reason: '"Hardly" makes the statement negative, so the question tag must be positive. "Misses" is in the
          simple present, so the tag uses "does", giving "does she".'
      - question: No sooner ______ than the lights went out.
        answer: had the meeting begun
        others:
          - the meeting had begun
          - did the meeting began
          - has the meeting begun
        whys:
          - After "No sooner", the auxiliary "had" must come before the subject.
          - '"Did" takes the base form "begin".'
          - '"Has begun" is the present perfect, but "went out" puts the events in the past.'
        reason: When a sentence begins with "No sooner", the auxiliary comes before the subject. The meeting
          began before the lights went out, so it takes the past perfect, "had the meeting begun".
      - question: Not only ______ the fault, but he also repaired it.
        answer: did he find
        others:
          - he found
          - did he found
          - he did find
        whys:
          - After "Not only", an auxiliary must come before the subject "he".
          - '"Did" takes the base form "find".'
          - The auxiliary "did" must come before the subject, not after it.
        reason: When a sentence begins with "Not only", an auxiliary comes before the subject. The simple past
          uses "did" with the base verb, giving "did he find".
      - question: The readings were checked twice, ______?
        answer: weren't they
        others:
          - isn't it
          - didn't they
          - haven't they
        whys:
          - '"Isn''t it" matches neither the plural subject nor the past tense.'
          - The tag must repeat the auxiliary "were", not use "did".
          - The tag must repeat the auxiliary "were", not use "have".
        reason: A positive statement takes a negative question tag with the same auxiliary. The auxiliary is
          "were", and "the readings" becomes "they", giving "weren't they".
      - question: Nobody was hurt in the fire, ______?
        answer: were they
        others:
          - weren't they
          - did they
          - wasn't it
        whys:
          - '"Nobody" already makes the statement negative, so the tag must be positive.'
          - The statement uses "was", so the tag needs a form of "be", not "did".
          - The tag must be positive and refer to people.
        reason: '"Nobody" makes the statement negative, so the question tag must be positive. "Nobody" is
          replaced by "they" in a tag, so "was" becomes "were", giving "were they".'
      - question: Let us take a short break, ______?
        answer: shall we
        others:
          - do we
          - aren't we
          - haven't we
        whys:
          - '"Do we" follows a negative statement such as "We do not need a break".'
          - '"Aren''t we" follows a statement with "are", not a suggestion.'
          - '"Haven''t we" follows a statement with "have", not a suggestion.'
        reason: A sentence beginning with "Let us" is a suggestion that includes the speaker. Its question tag
          asks for agreement, and is always "shall we".
      - question: I am next in the queue, ______?
        answer: aren't I
        others:
          - isn't it
          - don't I
          - wasn't I
        whys:
          - The tag must repeat the subject "I", not use "it".
          - The verb is "am", so the tag needs a form of "be", not "do".
          - '"Wasn''t" is in the past, but the statement is in the present.'
        reason: A positive statement takes a negative question tag with the same subject and verb. "Am not" has
          no short form, so the accepted tag for "I am" is "aren't I".
      - question: There is no fuel left, ______?
        answer: is there
        others:
          - isn't there
          - is it
          - does there
        whys:
          - '"No" already makes the statement negative, so the tag must be positive.'
          - The tag must repeat "there", not use "it".
          - The tag must repeat the verb "is", not use "does".
        reason: '"No fuel" makes the statement negative, so the question tag must be positive. The tag repeats
          the verb "is" and the word "there", giving "is there".'
      - question: Your brother works in Surat, ______?
        answer: doesn't he
        others:
          - isn't it
          - isn't he
          - didn't he
        whys:
          - '"Isn''t it" matches neither the subject "your brother" nor the verb "works".'
          - '"Isn''t" repeats a form of "be", but the verb "works" needs "does".'
          - '"Didn''t" is in the past, but "works" is in the present.'
        reason: A positive statement takes a negative tag. "Works" is a simple present with no auxiliary, so the tag uses "does", with the pronoun "he".
      - question: You had better leave now, ______?
        answer: hadn't you
        others:
          - didn't you
          - haven't you
          - aren't you
        whys:
          - '"Had" is an auxiliary here, so it is repeated and not replaced by "did".'
          - The tag must repeat "had", not change it to "have".
          - '"Aren''t you" follows a statement with "are", but this one has "had".'
        reason: A positive statement takes a negative question tag with the same auxiliary. In "had better", the
          auxiliary is "had", giving "hadn't you".
      - question: They cannot swim, ______?
        answer: can they
        others:
          - can't they
          - do they
          - are they
        whys:
          - The statement is already negative, so the tag must be positive.
          - The tag must repeat the auxiliary "can", not use "do".
          - The tag must repeat the auxiliary "can", not use "are".
        reason: A negative statement takes a positive question tag with the same auxiliary. "Cannot" is the
          negative of "can", so the tag is "can they".
      - question: Never before ______ such a large crowd.
        answer: had we seen
        others:
          - we had seen
          - we saw
          - had we saw
        whys:
          - After "Never before", the auxiliary "had" must come before "we".
          - After "Never before", an auxiliary must come before "we", and this has none.
          - '"Had" needs the past participle "seen", not "saw".'
        reason: When a sentence begins with a negative phrase such as "Never before", the auxiliary comes before
          the subject. So "we had seen" becomes "had we seen".
      - question: Only after the test ______ the crack.
        answer: did they notice
        others:
          - they noticed
          - did they noticed
          - noticed they
        whys:
          - After this opening, an auxiliary must come before "they", and this has none.
          - '"Did" takes the base form "notice", not "noticed".'
          - Only an auxiliary can move before the subject, so "did" is needed.
        reason: When a sentence begins with "Only after", an auxiliary comes before the subject of the main
          clause. The simple past uses "did" with the base verb, giving "did they notice".
      - question: Under no circumstances ______ this door.
        answer: should you open
        others:
          - you should open
          - should you not open
          - should open you
        whys:
          - After this opening, the auxiliary "should" must come before "you".
          - The opening phrase is already negative, so "not" makes a double negative.
          - The subject "you" must come between "should" and "open".
        reason: When a sentence begins with a negative phrase such as "Under no circumstances", the auxiliary
          comes before the subject. So "you should open" becomes "should you open".
      - question: Mohan does not eat fish, and neither ______.
        answer: does his sister
        others:
          - his sister does
          - doesn't his sister
          - is his sister
        whys:
          - After "neither", the auxiliary "does" must come before the subject.
          - '"Neither" is already negative, so "doesn''t" makes a double negative.'
          - The auxiliary must repeat "does" from the first clause, not use "is".
        reason: '"Neither" adds a second negative statement, and is followed by a positive auxiliary and then
          the subject. The auxiliary of the first clause is "does", giving "neither does his sister".'
      - question: Hardly ______ the station when the train left.
        answer: had we reached
        others:
          - we had reached
          - have we reached
          - did we reached
        whys:
          - After "Hardly", the auxiliary "had" must come before "we".
          - '"Have reached" is the present perfect, but "left" puts the events in the past.'
          - '"Did" cannot be followed by the past form "reached".'
        reason: When a sentence begins with "Hardly", the auxiliary comes before the subject. The earlier of the
          two past events takes the past perfect, giving "had we reached".
pools:
  - prompt: |-
      Select the option that correctly completes the following sentence.

      {{ question }}
    right:
      - '{{ answer }}'
    wrong:
      - text: '{{ others[0] }}'
        why: '{{ whys[0] }}'
      - text: '{{ others[1] }}'
        why: '{{ whys[1] }}'
      - text: '{{ others[2] }}'
        why: '{{ whys[2] }}'
solution: '{{ reason }}'
