title: Inference from a short passage
exams: [gate]
difficulty: medium
level: multi-step
givens:
  item:
    rows:
      - passage: >-
          Every bridge in the district that was built before 1980 has been inspected this year. Cracks were
          found in some of the bridges inspected, and every bridge found cracked was closed at once. The
          district's market bridge has never been closed.
        answer: This year's inspections found no cracks in the market bridge.
        others:
          - The market bridge was built in 1980 or later.
          - The market bridge has not been inspected this year.
          - Most of the bridges that were built before 1980 have now been closed.
        flaws:
          - The bridge may be older, and may have been inspected and found sound.
          - The bridge may have been inspected and found sound, in which case it would stay open.
          - Cracks were found in "some" bridges, which need not be most.
        reason: Every bridge found cracked was closed at once. The market bridge has never been closed, so it
          cannot be one of the bridges found cracked, whether or not it was inspected.
      - passage: >-
          In a survey of one town, households with a garden reported fewer illnesses, on average, than those
          without. The households with a garden also had higher average incomes. The survey did not look
          into the causes of illness.
        answer: The survey does not establish that gardens prevent illness.
        others:
          - A higher income is what keeps a household free from illness.
          - Gardens have no effect on the health of a household.
          - Every household with a garden earns more than any without one.
        flaws:
          - The survey did not look into causes, so income is no more proved to be the cause than gardens
            are.
          - The survey does not rule out an effect, any more than it proves one.
          - A higher average for a group does not mean that every household in it earns more.
        reason: The households with gardens differ from the others in income too, so their better health may be
          due to gardens, to income or to something else. The survey did not look into causes, so it does
          not establish that gardens prevent illness.
      - passage: >-
          Last year a factory made more bicycles than in any earlier year. Yet the share of its bicycles
          that it exported fell from one half, in the year before, to one third. All that were not exported
          were sold at home.
        answer: The factory sold more bicycles at home last year than the year before.
        others:
          - The factory exported fewer bicycles last year than it did the year before.
          - The factory earned more last year than in any earlier year.
          - Foreign buyers found the factory's bicycles too costly last year.
        flaws:
          - This need not be so; if the output rose from 60 to 120, exports rose from 30 to 40.
          - Nothing is said of prices or earnings.
          - No reason is given for the fall in the share exported.
        reason: The share sold at home rose from 1 − 1/2 = 1/2 to 1 − 1/3 = 2/3, and the total output also rose.
          A larger share of a larger output is a larger number, so more bicycles were sold at home.
      - passage: >-
          Only those who have passed the written test are called for the interview. Passing the test does
          not, however, ensure a call. Nobody is appointed without being called for the interview.
        answer: Everyone who is appointed has passed the written test.
        others:
          - Everyone who is called for the interview is appointed.
          - Anyone who is not called has failed the written test.
          - The interview carries more marks than the written test.
        flaws:
          - A call is necessary for appointment, but is not said to be sufficient.
          - A person may pass the test and still not be called.
          - Nothing is said of marks.
        reason: Anyone who is appointed must have been called for the interview, and anyone who is called must
          have passed the written test. Joining these two conditions, everyone who is appointed has passed
          the written test.
      - passage: >-
          A certain orchid is pollinated by one species of moth and in no other way. It cannot set seed
          unless it is pollinated. The moth, which feeds on many kinds of flower, is not found above a height
          of 1500 m.
        answer: The orchid does not set seed above 1500 m.
        others:
          - The moth would die out if the orchid did.
          - The orchid is found wherever the moth is found.
          - The moth cannot bear the cold above 1500 m.
        flaws:
          - The moth feeds on many other flowers, so it may survive without the orchid.
          - The orchid needs the moth, but the moth does not need the orchid.
          - No reason is given for the absence of the moth.
        reason: The moth is not found above 1500 m, and nothing else pollinates the orchid, so the orchid is not
          pollinated there. It cannot set seed without pollination, so it does not set seed above 1500 m.
      - passage: >-
          Whenever it rains heavily, the underpass floods. Whenever the underpass floods, the morning bus is
          diverted. On Tuesday the morning bus ran on its usual route through the underpass, but arrived late.
        answer: The underpass was not flooded when the bus ran on Tuesday.
        others:
          - There was no rain at all before the bus ran on Tuesday.
          - The bus is diverted only when the underpass is flooded.
          - The bus was held up on Tuesday by heavy traffic near the underpass.
        flaws:
          - Only heavy rain is ruled out; light rain need not flood the underpass.
          - A flood is enough for a diversion, but need not be its only cause.
          - The cause of the delay is not given.
        reason: Whenever the underpass floods, the bus is diverted. On Tuesday the bus was not diverted, since
          it ran on its usual route. So the underpass was not flooded at that time.
      - passage: >-
          The oldest known coins of a kingdom were dug up at its port. Some of them bear the image of a ship.
          None of the kingdom's silver coins bears any image, though all of them carry the name of a ruler.
        answer: Some of the kingdom's oldest known coins are not silver.
        others:
          - The kingdom's first coins were minted at its port.
          - None of the kingdom's oldest known coins names a ruler.
          - The kingdom owed most of its wealth to its trade by sea.
        flaws:
          - Coins need not be found where they were made.
          - Coins that are not silver may name a ruler too.
          - The image of a ship does not show the source of the wealth.
        reason: Some of the oldest known coins bear the image of a ship. No silver coin of the kingdom bears any
          image, so those coins cannot be silver. Hence some of the oldest known coins are not silver.
      - passage: >-
          After a college moved its first lecture from 8 a.m. to 9 a.m., average attendance at that lecture
          rose from 60 to 75 per cent. In the same term the college opened a new hostel on the campus.
          Average marks did not change.
        answer: Attendance at the first lecture rose with no rise in average marks.
        others:
          - The later start was the cause of the rise in attendance at the first lecture.
          - No student scored higher marks after the lecture was moved.
          - Students of the new hostel attend more lectures than the others do.
        flaws:
          - The new hostel opened in the same term and may have caused the rise instead.
          - Some students may have scored more and others less, leaving the average unchanged.
          - The passage compares no groups of students.
        reason: The passage states that attendance rose from 60 to 75 per cent, and that average marks did not
          change. These two facts together give the statement that attendance rose with no rise in average
          marks, with no assumption about any cause.
      - passage: >-
          All the night trains from a junction have sleeping berths. No train from the junction that has
          sleeping berths stops at the next village. Some of the day trains do stop there.
        answer: No night train from the junction stops at the next village.
        others:
          - None of the day trains from the junction has sleeping berths.
          - Most of the day trains stop at the next village.
          - Few people in the next village wish to travel at night.
        flaws:
          - Only the day trains that stop are known to have no berths.
          - '"Some" need not mean "most".'
          - Nothing is said of what the villagers wish.
        reason: Every night train has sleeping berths, and no train with sleeping berths stops at the village.
          Joining these two statements, no night train stops at the village.
      - passage: >-
          The number of road accidents in a city was the same last year as ten years earlier. Over those ten
          years the number of vehicles in the city doubled, and several flyovers were built.
        answer: The number of accidents per vehicle fell over the ten years.
        others:
          - The flyovers have made the roads of the city safer.
          - Fewer people died on the roads last year than ten years earlier.
          - The number of accidents was the same in each of the ten years.
        flaws:
          - The passage mentions the flyovers, but does not say that they affected the accidents.
          - The passage counts accidents, not deaths.
          - Only the first and last years are compared; nothing is said of the years between.
        reason: Accidents per vehicle is the number of accidents divided by the number of vehicles. The first
          stayed the same while the second doubled, so the ratio fell to half its earlier value.
      - passage: >-
          A workshop's guarantee covers a repair only if the owner produces the receipt. It never covers
          damage by water. Last week the workshop repaired a customer's radio under the guarantee.
        answer: The owner of the radio produced the receipt.
        others:
          - The radio had been bought less than a year before.
          - Every repair for which there is a receipt is covered.
          - The workshop refuses to repair goods damaged by water.
        flaws:
          - No period of guarantee is given.
          - A receipt is necessary for cover, but not sufficient.
          - A repair that is not covered may still be done for a fee.
        reason: '"Only if" makes the receipt a necessary condition for a repair under the guarantee. The radio
          was repaired under the guarantee, so this condition was met, and the owner produced the
          receipt.'
      - passage: >-
          In a class of forty, thirty students passed in physics and twenty-five passed in chemistry. Every
          student sat both papers, and the two were held on the same day.
        answer: At least fifteen students passed in both subjects.
        others:
          - Every student passed in at least one subject.
          - Exactly five students passed in physics alone.
          - Those who passed in chemistry also passed in physics.
        flaws:
          - This holds only if exactly 15 passed in both; if more did, some failed in both.
          - This holds only if exactly 25 passed in both, but that number may be as low as 15.
          - Up to ten may have passed in chemistry alone.
        reason: Only 40 − 30 = 10 students failed in physics. So, of the 25 who passed in chemistry, at most 10
          failed in physics. At least 25 − 10 = 15 therefore passed in both.
      - passage: >-
          A museum is open on every day except Monday. Entry is free on Sundays, and on all other days every
          visitor must pay. Yesterday a teacher visited the museum and paid for entry.
        answer: Yesterday was neither a Sunday nor a Monday.
        others:
          - The museum has its largest crowds on Sundays.
          - Teachers pay less for entry than other visitors do.
          - Entry to the museum is not free today.
        flaws:
          - The passage gives no information on the number of visitors on any day.
          - The passage gives no information on the fee paid by different visitors.
          - If yesterday was Saturday, entry is free today.
        reason: The teacher visited the museum, so it was open and the day was not a Monday. The teacher paid
          for entry, so the day was not a Sunday. Hence yesterday was neither a Sunday nor a Monday.
      - passage: >-
          The oldest tree in a park is a banyan. Every neem in the park is taller than every banyan there.
          The park has several trees of each of these kinds, and of other kinds too.
        answer: The oldest tree in the park is not the tallest.
        others:
          - The tallest tree in the park is a neem.
          - Every banyan in the park is older than every neem.
          - The shortest tree in the park is a banyan.
        flaws:
          - The tallest tree may be of another kind.
          - Only one banyan is known to be older than the neems.
          - The shortest tree may be of another kind.
        reason: The oldest tree is a banyan, and every neem is taller than every banyan. The park does have
          neems, so some trees are taller than the oldest tree. Hence the oldest tree is not the tallest.
      - passage: >-
          A firm's two branches both raised their sales this year. Sales at the northern branch grew by 20
          per cent, and those at the southern branch by 5 per cent. The firm has no other sales.
        answer: The firm's total sales grew by less than 20 per cent.
        others:
          - The firm's total sales grew by exactly 12.5 per cent.
          - The northern branch now sells more than the southern one.
          - The northern branch added more rupees of sales than the southern one.
        flaws:
          - The two rates can be averaged only if the branches had equal sales.
          - A higher rate of growth does not show higher sales.
          - A higher rate on smaller sales may add fewer rupees.
        reason: The growth of the total is a weighted average of the two rates, with last year's sales as
          weights. It must lie between 5 and 20 per cent, whatever the sizes of the branches. So the total
          grew by less than 20 per cent.
      - passage: >-
          A boiler's alarm sounds whenever the pressure is too high or the water is too low. It is also
          sounded for a test every Friday. On Wednesday the boiler ran all day, and the alarm did not sound.
        answer: The water was not too low at any time on Wednesday.
        others:
          - The alarm was out of order on Wednesday.
          - The pressure is never too high on a Friday.
          - If the alarm sounds on a Monday, the pressure is too high.
        flaws:
          - The pressure and the water may both have been normal, giving the alarm no reason to sound.
          - A test on Friday does not rule out high pressure on that day.
          - The alarm may sound because the water is too low, even when the pressure is normal.
        reason: The alarm sounds whenever the water is too low. It did not sound at any time on Wednesday,
          although the boiler ran all day. So the water was never too low on that day.
text: |
  Read the following passage.

  {{ passage }}
pools:
  - prompt: Based only on the above passage, which one of the following statements can be inferred with certainty?
    right: ['{{ answer }}']
    wrong:
      - text: '{{ others[0] }}'
        why: '{{ flaws[0] }}'
      - text: '{{ others[1] }}'
        why: '{{ flaws[1] }}'
      - text: '{{ others[2] }}'
        why: '{{ flaws[2] }}'
solution: '{{ reason }}'
