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
          - The h of "hour" is silent, so the first blank needs "an".
          - '"University" begins with the consonant sound of y, so the second blank needs "a".'
          - Both articles are chosen by the first letter, but they depend on the first sound.
        reason: '"An" is used before a vowel sound, and "a" before a consonant sound. The h of "hour" is silent,
          so it takes "an". "University" begins with the sound "yoo", so it takes "a".'
      - question: The new process needs ______ machines and ______ water than the old one.
        answer: fewer; less
        others:
          - fewer; fewer
          - less; fewer
          - few; little
        whys:
          - '"Water" is uncountable, so it takes "less".'
          - The words are interchanged; "machines" takes "fewer" and "water" takes "less".
          - '"Than" needs the comparative forms "fewer" and "less".'
        reason: '"Fewer" is used with countable nouns, and "less" with uncountable nouns. Machines can be
          counted but water cannot, so the sentence needs "fewer machines" and "less water".'
      - question: 'Do not worry: we still have ______ time, and ______ shops are still open.'
        answer: a little; a few
        others:
          - a few; a little
          - a little; a little
          - a few; a few
        whys:
          - The phrases are interchanged; "time" takes "a little" and "shops" takes "a few".
          - '"Shops" is countable, so it takes "a few".'
          - '"Time" is uncountable here, so it takes "a little".'
        reason: '"A little" is used with uncountable nouns, and "a few" with plural countable nouns. "Time" is
          uncountable here and "shops" is countable, so the sentence needs "a little time" and "a few
          shops".'
      - question: She is ______ honest officer and by far ______ most respected person in the department.
        answer: an; the
        others:
          - a; the
          - an; a
          - a; an
        whys:
          - The h of "honest" is silent, so the first blank needs "an".
          - The superlative "most respected" needs "the".
          - '"Honest" needs "an", and the superlative needs "the".'
        reason: The h of "honest" is silent, so the word begins with a vowel sound and takes "an". "Most
          respected" is a superlative, which takes "the".
      - question: We were given too ______ information and too ______ instructions to finish the job.
        answer: little; few
        others:
          - few; few
          - little; much
          - many; little
        whys:
          - '"Information" is uncountable, so it cannot take "few".'
          - '"Instructions" is a plural, so it cannot take "much".'
          - '"Many" cannot go with the uncountable "information", nor "little" with the plural
            "instructions".'
        reason: '"Little" is used with uncountable nouns, and "few" with plural countable nouns. "Information"
          is uncountable and "instructions" is countable, so the sentence needs "too little information"
          and "too few instructions".'
      - question: He is ______ European engineer with ______ MBA.
        answer: a; an
        others:
          - an; an
          - a; a
          - an; a
        whys:
          - '"European" begins with the consonant sound of y, so it takes "a".'
          - '"MBA" begins with the vowel sound of "em", so it takes "an".'
          - Both articles follow the spelling, not the sound.
        reason: '"An" is used before a vowel sound, and "a" before a consonant sound. "European" begins with the
          sound "yoo", so it takes "a". "MBA" begins with the sound "em", so it takes "an".'
      - question: How ______ luggage and how ______ passengers can the van carry?
        answer: much; many
        others:
          - many; many
          - much; much
          - many; much
        whys:
          - '"Luggage" is uncountable, so it takes "much".'
          - '"Passengers" is countable, so it takes "many".'
          - The words are interchanged; "luggage" takes "much" and "passengers" takes "many".
        reason: '"Much" is used with uncountable nouns, and "many" with plural countable nouns. "Luggage" is
          uncountable and "passengers" is countable, so the sentence needs "how much luggage" and "how
          many passengers".'
      - question: ______ Ganga rises in ______ Himalayas.
        answer: The; the
        others:
          - A; the
          - The; a
          - A; a
        whys:
          - The name of a river takes "the", not "a".
          - The plural name "Himalayas" takes "the", not "a".
          - '"A" means any one of a kind, but these are particular names and need "the".'
        reason: The definite article "the" is used before the names of rivers and mountain ranges. The Ganga is
          a river and the Himalayas are a range, so both blanks need "the".
      - question: ______ student has a locker, and ______ lockers have keys.
        answer: Every; all
        others:
          - All; all
          - Every; every
          - All; every
        whys:
          - '"All" does not go with the singular "student".'
          - '"Every" does not go with the plural "lockers".'
          - The words are interchanged; "student" takes "every" and "lockers" takes "all".
        reason: '"Every" is followed by a singular noun, and "all" by a plural one. "Student" is singular and
          "lockers" is plural, so the sentence needs "Every student" and "all lockers".'
      - question: A large ______ of people wasted a great ______ of time.
        answer: number; deal
        others:
          - deal; deal
          - number; number
          - deal; number
        whys:
          - '"People" is countable, so it takes "number".'
          - '"Time" is uncountable here, so it takes "deal".'
          - The words are interchanged; "people" takes "number" and "time" takes "deal".
        reason: '"A large number of" is used with countable nouns, and "a great deal of" with uncountable nouns.
          "People" is countable and "time" is uncountable here, so the words are "number" and "deal".'
      - question: She gave me ______ advice and ______ useful book.
        answer: some; a
        others:
          - an; a
          - some; an
          - an; an
        whys:
          - '"Advice" is uncountable, so it cannot take "an".'
          - '"Useful" begins with the consonant sound "yoo", so it takes "a".'
          - '"Advice" is uncountable and "useful" begins with a consonant sound, so neither takes "an".'
        reason: '"Advice" is uncountable, so it takes "some" and not "a" or "an". "Useful" begins with the
          consonant sound "yoo", so it takes "a".'
      - question: It was ______ one-sided match and ______ easy win.
        answer: a; an
        others:
          - an; an
          - a; a
          - an; a
        whys:
          - '"One" begins with the consonant sound of w, so it takes "a".'
          - '"Easy" begins with a vowel sound, so it takes "an".'
          - The articles are interchanged; "one-sided" takes "a" and "easy" takes "an".
        reason: '"An" is used before a vowel sound, and "a" before a consonant sound. "One-sided" begins with
          the sound of w, so it takes "a". "Easy" begins with a vowel sound, so it takes "an".'
      - question: ______ of my two hands is hurt, but ______ my knees are bruised.
        answer: Neither; both
        others:
          - Both; both
          - Neither; either
          - Both; either
        whys:
          - '"Both" is plural, so it cannot go with the verb "is".'
          - '"Either" is singular, and cannot go with "my knees are".'
          - '"Both" cannot go with "is", nor "either" with "are".'
        reason: '"Neither" takes a singular verb, and "both" a plural verb. The first verb is "is" and the
          second is "are", so the blanks need "Neither" and "both".'
      - question: ______ harder you press, ______ deeper the tool cuts.
        answer: The; the
        others:
          - A; the
          - The; a
          - A; a
        whys:
          - '"A" cannot stand before "harder" in this pattern; it needs "the".'
          - '"A" cannot stand before "deeper" in this pattern; it needs "the".'
          - '"A" needs a noun after it; both comparatives need "the".'
        reason: When one change depends on another, the pattern is "the + comparative, the + comparative". So
          the sentence reads "The harder you press, the deeper the tool cuts".
      - question: The office has very ______ furniture and only ______ chairs.
        answer: little; a few
        others:
          - few; a few
          - little; a little
          - few; a little
        whys:
          - '"Furniture" is uncountable, so it takes "little".'
          - '"Chairs" is countable, so it takes "a few".'
          - '"Few" cannot go with the uncountable "furniture", nor "a little" with the plural "chairs".'
        reason: '"Little" is used with uncountable nouns, and "a few" with plural countable nouns. "Furniture"
          is uncountable and "chairs" is countable, so the sentence needs "very little furniture" and
          "only a few chairs".'
      - question: I need ______ day to finish, as I have ______ duties too.
        answer: another; other
        others:
          - other; other
          - another; another
          - another; others
        whys:
          - The singular "day" needs "another", not "other" alone.
          - '"Another" cannot go with the plural "duties".'
          - '"Others" is a pronoun, and cannot stand before a noun.'
        reason: '"Another" means one more and takes a singular noun, while "other" takes a plural noun. "Day" is
          singular and "duties" is plural, so the sentence needs "another day" and "other duties".'
pools:
  - prompt: |-
      Select the option that correctly fills the two blanks, in order.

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
