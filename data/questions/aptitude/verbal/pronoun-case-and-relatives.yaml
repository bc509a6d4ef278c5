title: The case of pronouns and the choice of relatives
exams: [gate]
difficulty: easy
level: recall
givens:
  item:
    rows:
      - question: The scientist to ______ the prize was awarded is only thirty.
        answer: whom
        others:
          - who
          - whose
          - which
        whys:
          - '"Who" is the subject form, and cannot follow the preposition "to".'
          - '"Whose" is the possessive form, but nothing here belongs to the scientist.'
          - '"Which" is used for things, not for people.'
        reason: The blank refers to a person and follows the preposition "to". A pronoun after a preposition
          takes the object form, which is "whom".
      - question: The student ______ design won the contest will visit the plant.
        answer: whose
        others:
          - who's
          - whom
          - which
        whys:
          - '"Who''s" is short for "who is", and does not show possession.'
          - '"Whom" is the object form, and does not show possession.'
          - '"Which" is used for things, and does not show possession.'
        reason: The design belongs to the student, so the blank needs the possessive relative pronoun, which is
          "whose".
      - question: This matter must remain between you and ______.
        answer: me
        others:
          - I
          - mine
          - my
        whys:
          - '"I" is the subject form, and cannot follow the preposition "between".'
          - '"Mine" is possessive, and refers to a thing owned rather than to the speaker.'
          - '"My" must be followed by a noun.'
        reason: '"Between" is a preposition, and both pronouns after it must be in the object form. The object
          form of "I" is "me".'
      - question: She is the candidate ______, we believe, deserves the post.
        answer: who
        others:
          - whom
          - whose
          - which
        whys:
          - '"Whom" is the object form, but the pronoun is not the object of "believe".'
          - '"Whose" is possessive, but no noun follows it.'
          - '"Which" is used for things, not for people.'
        reason: Without the inserted words "we believe", the clause reads "who deserves the post". The pronoun
          is the subject of "deserves", so the subject form "who" is needed.
      - question: The old turbine, ______ was installed in 1975, is still running.
        answer: which
        others:
          - that
          - who
          - what
        whys:
          - '"That" does not open a clause set off by commas.'
          - '"Who" is used for people, not for a turbine.'
          - '"What" cannot refer back to a noun.'
        reason: The clause between commas adds extra information about a thing, the turbine. Such a non-defining
          clause begins with "which".
      - question: My colleague and ______ prepared the report together.
        answer: I
        others:
          - me
          - myself
          - my
        whys:
          - '"Me" is the object form, and cannot be the subject of "prepared".'
          - '"Myself" is reflexive, and cannot be the subject of "prepared".'
          - '"My" must be followed by a noun.'
        reason: The pronoun is part of the subject of "prepared". Without "My colleague and", the sentence reads
          "I prepared the report", so the subject form "I" is needed.
      - question: The machine stopped because ______ belt had snapped.
        answer: its
        others:
          - it's
          - it
          - itself
        whys:
          - '"It''s" is short for "it is" or "it has".'
          - '"It" does not show possession, which is needed before "belt".'
          - '"Itself" is reflexive, and cannot stand before a noun.'
        reason: The belt belongs to the machine, so a possessive is needed. The possessive of "it" is "its",
          written without an apostrophe.
      - question: The principal congratulated Neha and ______ on our result.
        answer: me
        others:
          - I
          - my
          - myself
        whys:
          - '"I" is the subject form, and cannot be the object of "congratulated".'
          - '"My" must be followed by a noun.'
          - '"Myself" is used as an object only when the subject is "I".'
        reason: The pronoun is an object of "congratulated". Without "Neha and", the sentence reads "The
          principal congratulated me", so the object form "me" is needed.
      - question: He has three sisters, all of ______ are doctors.
        answer: whom
        others:
          - who
          - them
          - which
        whys:
          - '"Who" is the subject form, and cannot follow the preposition "of".'
          - '"Them" would leave two complete sentences joined only by a comma.'
          - '"Which" is used for things, not for people.'
        reason: A relative pronoun is needed to join the two clauses. It refers to people and follows the
          preposition "of", so it takes the object form "whom".
      - question: Give the key to ______ arrives first.
        answer: whoever
        others:
          - whomever
          - whom
          - whose
        whys:
          - '"Whomever" is the object form, and cannot be the subject of "arrives".'
          - '"Whom" is the object form, and cannot be the subject of "arrives".'
          - '"Whose" is possessive, but no noun follows it.'
        reason: The object of "to" is the whole clause that follows it. Within that clause the pronoun is the
          subject of "arrives", so the subject form "whoever" is needed.
      - question: This is the house in ______ the poet was born.
        answer: which
        others:
          - that
          - whom
          - where
        whys:
          - The relative "that" cannot follow a preposition.
          - '"Whom" is used for people, not for a house.'
          - '"Where" already means "in which", so it cannot follow "in".'
        reason: The blank refers to a thing, the house, and follows the preposition "in". The relative pronoun
          for things after a preposition is "which".
      - question: Our workshop is larger than ______.
        answer: theirs
        others:
          - their
          - their's
          - they're
        whys:
          - '"Their" must be followed by a noun.'
          - '"Their''s" is not a word; possessive pronouns take no apostrophe.'
          - '"They''re" is short for "they are".'
        reason: The blank stands for "their workshop". A possessive with no noun after it takes the form
          "theirs", written without an apostrophe.
      - question: The children dressed ______ without any help.
        answer: themselves
        others:
          - theirselves
          - they
          - their
        whys:
          - '"Theirselves" is not a word in standard English.'
          - '"They" is the subject form, and cannot be the object of "dressed".'
          - '"Their" must be followed by a noun.'
        reason: The children both do the action and receive it, so a reflexive pronoun is needed. The reflexive
          form of "they" is "themselves".
      - question: ______ engineers must take responsibility for our designs.
        answer: We
        others:
          - Us
          - Ours
          - Ourselves
        whys:
          - '"Us" is the object form, and cannot be the subject of "must take".'
          - '"Ours" is a possessive that cannot stand before a noun.'
          - '"Ourselves" is reflexive, and cannot be the subject.'
        reason: The pronoun is the subject of "must take". Without "engineers", the sentence reads "We must take
          responsibility", so the subject form "We" is needed.
      - question: Nobody could understand ______ he was trying to say.
        answer: what
        others:
          - that
          - whom
          - whose
        whys:
          - '"That" only joins the clauses, and leaves "say" without an object.'
          - '"Whom" refers to a person, but what is said is a thing.'
          - '"Whose" is possessive, but no noun follows it.'
        reason: The verb "say" needs an object, and no noun comes before the blank. "What", meaning "the thing
          that", supplies this object.
      - question: She missed the last bus, ______ meant a long walk home.
        answer: which
        others:
          - what
          - who
          - it
        whys:
          - '"What" cannot refer back to an earlier clause.'
          - '"Who" is used for people, not for an event.'
          - '"It" would leave two complete sentences joined only by a comma.'
        reason: The blank refers to the whole fact that she missed the bus. The relative pronoun that can refer
          to a whole clause is "which".
pools:
  - prompt: |-
      Select the word that correctly fills the blank in formal English.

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
