title: Articles and words of quantity
exams: [gate]
difficulty: easy
level: recall
givens:
  item:
    rows:
      - question: It took her ______ hour to find ______ university that offered the course.
        answer: an; a
        others:
          - a; a
          - an; an
          - a; an
        whys:
          - The h of "hour" is silent.
          - '"University" begins with a consonant sound.'
          - The article follows the first sound, not the first letter.
        reason: 'The article follows the sound: "hour" begins with a vowel sound, and "university" with
          the sound of y.'
      - question: The new process needs ______ machines and ______ water than the old one.
        answer: fewer; less
        others:
          - fewer; fewer
          - less; fewer
          - few; little
        whys:
          - Water is not counted.
          - The two words are interchanged.
          - '"Than" needs comparative forms.'
        reason: '"Fewer" goes with things that are counted, and "less" with things that are measured.'
      - question: 'Do not worry: we still have ______ time, and ______ shops are still open.'
        answer: a little; a few
        others:
          - a few; a little
          - a little; a little
          - a few; a few
        whys:
          - The two phrases are interchanged.
          - Shops are counted.
          - '"Time" is uncountable here.'
        reason: '"A little" goes with uncountable nouns and "a few" with plural ones; both mean "some".'
      - question: She is ______ honest officer and by far ______ most respected person in the department.
        answer: an; the
        others:
          - a; the
          - an; a
          - a; an
        whys:
          - The h of "honest" is silent.
          - A true superlative takes "the".
          - Neither article fits the word that follows it.
        reason: '"Honest" begins with a vowel sound, and a superlative takes "the".'
      - question: We were given too ______ information and too ______ instructions to finish the job.
        answer: little; few
        others:
          - few; few
          - little; much
          - many; little
        whys:
          - '"Information" is not counted.'
          - '"Instructions" is a plural, so it cannot take "much".'
          - Each word is of the wrong kind for its noun.
        reason: '"Information" is uncountable, and "instructions" is a plural.'
      - question: He is ______ European engineer with ______ MBA.
        answer: a; an
        others:
          - an; an
          - a; a
          - an; a
        whys:
          - '"European" begins with a consonant sound.'
          - '"MBA" begins with a vowel sound.'
          - Both articles follow the spelling, not the sound.
        reason: 'The article follows the sound: "yoo" and "em".'
      - question: How ______ luggage and how ______ passengers can the van carry?
        answer: much; many
        others:
          - many; many
          - much; much
          - many; much
        whys:
          - '"Luggage" is uncountable.'
          - '"Passengers" is countable.'
          - The two words are reversed.
        reason: Luggage is uncountable, and passengers are countable.
      - question: ______ Ganga rises in ______ Himalayas.
        answer: The; the
        others:
          - A; the
          - The; a
          - A; a
        whys:
          - A named river takes "the".
          - A plural name cannot take "a".
          - Both names need "the".
        reason: Rivers and mountain ranges take "the".
      - question: ______ student has a locker, and ______ lockers have keys.
        answer: Every; all
        others:
          - All; all
          - Every; every
          - All; every
        whys:
          - '"All" does not go with the singular "student".'
          - '"Every" does not go with the plural "lockers".'
          - The two words are reversed.
        reason: '"Every" takes a singular noun, and "all" a plural.'
      - question: A large ______ of people wasted a great ______ of time.
        answer: number; deal
        others:
          - deal; deal
          - number; number
          - deal; number
        whys:
          - '"Deal" is not used of countable people.'
          - Time is uncountable here.
          - The two words are reversed.
        reason: '"Number" counts; "a great deal" measures.'
      - question: She gave me ______ advice and ______ useful book.
        answer: some; a
        others:
          - an; a
          - some; an
          - an; an
        whys:
          - '"Advice" cannot take "an".'
          - '"Useful" begins with the sound "yoo".'
          - Neither noun phrase can take "an".
        reason: Advice is uncountable, and "useful" begins with a consonant sound.
      - question: It was ______ one-sided match and ______ easy win.
        answer: a; an
        others:
          - an; an
          - a; a
          - an; a
        whys:
          - '"One" begins with a consonant sound.'
          - '"Easy" begins with a vowel sound.'
          - The two articles are reversed.
        reason: '"One" begins with the sound of w.'
      - question: ______ of my two hands is hurt, but ______ my knees are bruised.
        answer: Neither; both
        others:
          - Both; both
          - Neither; either
          - Both; either
        whys:
          - '"Both" cannot take "is".'
          - '"Either" cannot stand before "my knees".'
          - Neither word agrees with its verb.
        reason: '"Neither" is singular, and "both" is plural.'
      - question: ______ harder you press, ______ deeper the tool cuts.
        answer: The; the
        others:
          - A; the
          - The; a
          - A; a
        whys:
          - The first comparative needs "the".
          - The second comparative needs "the".
          - Both comparatives need "the".
        reason: Linked comparatives each take "the".
      - question: The office has very ______ furniture and only ______ chairs.
        answer: little; a few
        others:
          - few; a few
          - little; a little
          - few; a little
        whys:
          - '"Furniture" is uncountable.'
          - '"Chairs" is countable.'
          - Each word is with the wrong kind of noun.
        reason: Furniture is uncountable, and chairs are countable.
      - question: I need ______ day to finish, as I have ______ duties too.
        answer: another; other
        others:
          - other; other
          - another; another
          - another; others
        whys:
          - '"Other day" needs a determiner.'
          - '"Another" cannot take "duties".'
          - '"Others" cannot stand before a noun.'
        reason: '"Another" takes a singular noun, and "other" a plural.'
text: Select the words that fill the two blanks, in order.
pools:
  - prompt: '{{ question }}'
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
