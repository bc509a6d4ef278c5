title: Articles and words of quantity
exams: [gate]
difficulty: easy
level: recall
text: Select the words that fill the two blanks, in order.
pools:
  - prompt: It took her ______ hour to find ______ university that offered the course.
    right: [an; a]
    wrong:
      - text: a; a
        why: The h of "hour" is silent.
      - text: an; an
        why: '"University" begins with a consonant sound.'
      - text: a; an
        why: The article follows the first sound, not the first letter.
    solution: |
      The article follows the sound: "hour" begins with a vowel sound, and "university" with the sound of
      y.
  - prompt: The new process needs ______ machines and ______ water than the old one.
    right: [fewer; less]
    wrong:
      - text: fewer; fewer
        why: Water is not counted.
      - text: less; fewer
        why: The two words are interchanged.
      - text: few; little
        why: '"Than" needs comparative forms.'
    solution: '"Fewer" goes with things that are counted, and "less" with things that are measured.'
  - prompt: 'Do not worry: we still have ______ time, and ______ shops are still open.'
    right: [a little; a few]
    wrong:
      - text: a few; a little
        why: The two phrases are interchanged.
      - text: a little; a little
        why: Shops are counted.
      - text: a few; a few
        why: '"Time" is uncountable here.'
    solution: '"A little" goes with uncountable nouns and "a few" with plural ones; both mean "some".'
  - prompt: She is ______ honest officer and by far ______ most respected person in the department.
    right: [an; the]
    wrong:
      - text: a; the
        why: The h of "honest" is silent.
      - text: an; a
        why: A true superlative takes "the".
      - text: a; an
        why: Neither article fits the word that follows it.
    solution: '"Honest" begins with a vowel sound, and a superlative takes "the".'
  - prompt: We were given too ______ information and too ______ instructions to finish the job.
    right: [little; few]
    wrong:
      - text: few; few
        why: '"Information" is not counted.'
      - text: little; much
        why: '"Instructions" is a plural, so it cannot take "much".'
      - text: many; little
        why: Each word is of the wrong kind for its noun.
    solution: '"Information" is uncountable, and "instructions" is a plural.'
