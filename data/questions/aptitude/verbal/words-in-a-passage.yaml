title: Vocabulary in the context of a passage
exams: [gate]
difficulty: medium
level: direct
givens:
  item:
    rows:
      - passage: >-
          The first reports of the discovery were met with (i) ______, for few believed that so cheap a
          material could work. Only after three other laboratories had (ii) ______ the results did the
          doubts (iii) ______ and the idea win acceptance.
        answer: scepticism; corroborated; subside
        words: [scepticism, corroborated, subside]
        others: [scepticism; refuted; escalate, credulity; corroborated; escalate, credulity; refuted; subside]
        misfits: ['credulity (readiness to believe)', 'refuted (disproved)', 'escalate (increase)']
        reason: >-
          "Few believed" calls for *scepticism* (doubt), not credulity (readiness to believe). Results that
          are *corroborated* (confirmed) make doubts *subside*.
      - passage: >-
          Far from being (i) ______, the minister's reply ran to forty pages. Yet for all its length it was
          so (ii) ______ that no two readers agreed on its meaning, and it served only to (iii) ______ the
          confusion.
        answer: terse; ambiguous; compound
        words: [terse, ambiguous, compound]
        others: [terse; lucid; dispel, verbose; ambiguous; dispel, verbose; lucid; compound]
        misfits: ['verbose (wordy)', 'lucid (clear)', 'dispel (remove)']
        reason: >-
          Forty pages is far from *terse* (brief). A text on whose meaning readers differ is *ambiguous*,
          and it would *compound* (add to) confusion.
      - passage: >-
          Water is so (i) ______ in the desert that its people have learnt to be (ii) ______ with it. To
          (iii) ______ even a cupful is thought a disgrace.
        answer: scarce; frugal; squander
        words: [scarce, frugal, squander]
        others: [scarce; lavish; conserve, copious; frugal; conserve, copious; lavish; squander]
        misfits: ['copious (plentiful)', 'lavish (wasteful)', 'conserve (save)']
        reason: >-
          What is *scarce* makes people *frugal* (sparing), and they would think it a disgrace to
          *squander* (waste) it.
      - passage: >-
          The drug does not cure the disease; it merely (i) ______ the pain. The relief, moreover, is
          (ii) ______, lasting an hour at most. Doctors are therefore (iii) ______ to prescribe it when a
          lasting remedy exists.
        answer: alleviates; transient; reluctant
        words: [alleviates, transient, reluctant]
        others: [alleviates; perpetual; eager, aggravates; transient; eager, aggravates; perpetual; reluctant]
        misfits: ['aggravates (worsens)', 'perpetual (never ending)', 'eager (keen)']
        reason: >-
          A drug that gives relief *alleviates* (eases) pain. Relief for an hour is *transient*, which makes
          doctors *reluctant* to choose it over a lasting remedy.
      - passage: >-
          The auditor was known to be (i) ______: not the smallest error escaped her. She was also
          (ii) ______, favouring neither side, so that even the losers found it hard to (iii) ______ her
          findings.
        answer: meticulous; impartial; dispute
        words: [meticulous, impartial, dispute]
        others: [meticulous; partisan; endorse, negligent; impartial; endorse, negligent; partisan; dispute]
        misfits: ['negligent (careless)', 'partisan (one-sided)', 'endorse (approve)']
        reason: >-
          One who misses no error is *meticulous*, and one who favours neither side is *impartial*. The
          findings of such a person are hard to *dispute*.
      - passage: >-
          Once (i) ______ in every office, the typewriter is now all but (ii) ______. It was
          (iii) ______ by the computer within a single generation.
        answer: commonplace; obsolete; supplanted
        words: [commonplace, obsolete, supplanted]
        others: [commonplace; indispensable; revived, unknown; obsolete; revived, unknown; indispensable; supplanted]
        misfits: ['unknown (never seen)', 'indispensable (essential)', 'revived (brought back)']
        reason: >-
          "Once" and "now" set up a contrast: what was *commonplace* is *obsolete* (out of use), because the
          computer *supplanted* (replaced) it.
      - passage: >-
          The talks began on an (i) ______ note, with warm words from both sides. They soon turned
          (ii) ______, however, and the insults that were traded (iii) ______ all hope of a settlement.
        answer: amicable; hostile; dashed
        words: [amicable, hostile, dashed]
        others: [amicable; cordial; raised, acrimonious; hostile; raised, acrimonious; cordial; dashed]
        misfits: ['acrimonious (bitter)', 'cordial (friendly)', 'raised (increased)']
        reason: >-
          Warm words are *amicable* (friendly). "However" and the insults mark a turn to *hostile* talks,
          which *dashed* (destroyed) hope.
      - passage: >-
          The evidence for the theory is (i) ______, resting on just two doubtful fossils. It would be
          (ii) ______ to treat it as proved, and careful writers call their conclusions (iii) ______.
        answer: tenuous; rash; tentative
        words: [tenuous, rash, tentative]
        others: [tenuous; prudent; definitive, robust; rash; definitive, robust; prudent; tentative]
        misfits: ['robust (strong)', 'prudent (wise)', 'definitive (final)']
        reason: >-
          Two doubtful fossils are *tenuous* (weak) evidence. To treat the theory as proved would be *rash*,
          so conclusions are *tentative* (provisional).
      - passage: >-
          The old professor was so (i) ______ that he seldom spoke ten words at a meeting. His sister, by
          contrast, was (ii) ______ and would chat for hours. Strangers were (iii) ______ to learn that two
          such opposites were twins.
        answer: taciturn; garrulous; astonished
        words: [taciturn, garrulous, astonished]
        others: [taciturn; reserved; obliged, talkative; garrulous; obliged, talkative; reserved; astonished]
        misfits: ['talkative (fond of talking)', 'reserved (quiet)', 'obliged (compelled)']
        reason: >-
          One who seldom speaks is *taciturn*, and one who chats for hours is *garrulous*. That such
          opposites are twins would leave strangers *astonished*.
      - passage: >-
          The damage to the dam looked (i) ______, a mere hairline crack. But the engineers knew that
          neglect would (ii) ______ it, and so they ordered (iii) ______ repairs, to begin that very night.
        answer: trivial; worsen; immediate
        words: [trivial, worsen, immediate]
        others: [trivial; remedy; leisurely, catastrophic; worsen; leisurely, catastrophic; remedy; immediate]
        misfits: ['catastrophic (disastrous)', 'remedy (cure)', 'leisurely (unhurried)']
        reason: >-
          A "mere" crack looks *trivial*. Neglect would *worsen* it, and repairs that begin that very night
          are *immediate*.
      - passage: >-
          The witness's account was (i) ______: it changed each time she told it. The judge therefore found
          it (ii) ______ and, there being no other evidence of guilt, had to (iii) ______ the accused.
        answer: inconsistent; unreliable; acquit
        words: [inconsistent, unreliable, acquit]
        others: [inconsistent; credible; convict, unvarying; unreliable; convict, unvarying; credible; acquit]
        misfits: ['unvarying (always the same)', 'credible (believable)', 'convict (declare guilty)']
        reason: >-
          An account that keeps changing is *inconsistent*, and so *unreliable*. With no other evidence, the
          judge must *acquit* (declare not guilty).
      - passage: >-
          Though he was born into an (i) ______ family that owned three mills, he chose an (ii) ______ life,
          with one meal a day and no comforts. He (iii) ______ his inheritance and never touched a rupee of
          it.
        answer: affluent; austere; renounced
        words: [affluent, austere, renounced]
        others: [affluent; opulent; squandered, impoverished; austere; squandered, impoverished; opulent; renounced]
        misfits: ['impoverished (poor)', 'opulent (luxurious)', 'squandered (wasted)']
        reason: >-
          The owners of three mills are *affluent* (rich). A life with no comforts is *austere*, and one who
          never touches an inheritance has *renounced* it (given it up).
      - passage: >-
          The new rule was meant to (i) ______ the issue of licences, which used to take months. Instead,
          its many forms have (ii) ______ the process further, and the applicants, who now wait a year, are
          (iii) ______.
        answer: expedite; impeded; exasperated
        words: [expedite, impeded, exasperated]
        others: [expedite; hastened; elated, prolong; impeded; elated, prolong; hastened; exasperated]
        misfits: ['prolong (lengthen)', 'hastened (speeded up)', 'elated (delighted)']
        reason: >-
          The aim was to *expedite* (speed up) a slow process. "Instead" shows that the forms *impeded*
          (hindered) it, which leaves applicants *exasperated*.
      - passage: >-
          The two reports are (i) ______, agreeing in every detail. The second is therefore (ii) ______,
          since it adds nothing, and it can be (iii) ______ without any loss.
        answer: identical; redundant; discarded
        words: [identical, redundant, discarded]
        others: [identical; indispensable; cherished, contradictory; redundant; cherished, contradictory; indispensable; discarded]
        misfits: ['contradictory (conflicting)', 'indispensable (essential)', 'cherished (treasured)']
        reason: >-
          Reports that agree in every detail are *identical*. One that adds nothing is *redundant* and can
          be *discarded*.
      - passage: >-
          The weather in these hills is (i) ______, changing from sun to storm without warning. A
          (ii) ______ walker therefore carries a raincoat even on a clear morning, and only the (iii) ______ set
          out without one.
        answer: capricious; prudent; foolhardy
        words: [capricious, prudent, foolhardy]
        others: [capricious; reckless; cautious, constant; prudent; cautious, constant; reckless; foolhardy]
        misfits: ['constant (unchanging)', 'reckless (careless of danger)', 'cautious (careful)']
        reason: >-
          Weather that changes without warning is *capricious*. A *prudent* (careful) walker prepares for
          it, and only the *foolhardy* (rashly bold) do not.
      - passage: >-
          The critics were (i) ______ in their praise, with not one voice against the film. Its director, a
          (ii) ______ woman who never boasts, (iii) ______ its success to her crew and took no credit
          herself.
        answer: unanimous; modest; attributed
        words: [unanimous, modest, attributed]
        others: [unanimous; conceited; denied, divided; modest; denied, divided; conceited; attributed]
        misfits: ['divided (in disagreement)', 'conceited (vain)', 'denied (refused)']
        reason: >-
          With no voice against, the critics were *unanimous*. One who never boasts is *modest*, and she
          *attributed* (credited) the success to others.
text: |
  The following passage has three blanks, numbered (i) to (iii).

  {{ passage }}
pools:
  - prompt: Select the option that best fills the blanks, in order.
    right: ['{{ answer }}']
    wrong:
      - text: '{{ others[0] }}'
        why: The words {{ misfits[1] }} in (ii) and {{ misfits[2] }} in (iii) go against the sense of the
          passage.
      - text: '{{ others[1] }}'
        why: The words {{ misfits[0] }} in (i) and {{ misfits[2] }} in (iii) go against the sense of the
          passage.
      - text: '{{ others[2] }}'
        why: The words {{ misfits[0] }} in (i) and {{ misfits[1] }} in (ii) go against the sense of the
          passage.
solution: '{{ reason }}'
