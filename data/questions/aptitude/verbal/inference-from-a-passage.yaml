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
          - An older bridge may have been inspected and found sound.
          - It may have been inspected and found sound.
          - Cracks were found in "some" bridges, which need not be most.
        reason: >-
          Had cracks been found in it, the market bridge would have been closed. It may still be old and
          have passed its inspection, and "some" does not mean "most".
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
          - The survey did not look into causes.
          - The survey does not rule out an effect, any more than it proves one.
          - A higher average says nothing of every household.
        reason: >-
          The survey shows only that gardens, income and health go together. It neither proves nor rules out
          any cause, and averages say nothing of every household.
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
          - A smaller share of a larger output need not be a smaller number.
          - Nothing is said of prices or earnings.
          - No reason is given for the fall in the share exported.
        reason: >-
          Home sales were a larger share of a larger output, so they rose. A smaller share of a larger output
          may be more or fewer exports, and nothing is said of prices or earnings.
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
        reason: >-
          Appointment needs a call, and a call needs a pass. The passage does not make either step
          sufficient, and it says nothing of marks.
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
          - The moth feeds on many other flowers.
          - The orchid needs the moth, but the moth does not need the orchid.
          - No reason is given for the absence of the moth.
        reason: >-
          No moth means no pollination, and so no seed. The moth has other food and may live where the orchid
          does not, and no reason is given for its absence from the heights.
      - passage: >-
          Whenever it rains heavily, the underpass floods. Whenever the underpass floods, the morning bus is
          diverted. On Tuesday the morning bus ran on its usual route through the underpass, but arrived late.
        answer: The underpass was not flooded when the bus ran on Tuesday.
        others:
          - There was no rain at all before the bus ran on Tuesday.
          - The bus is diverted only when the underpass is flooded.
          - The bus was held up on Tuesday by heavy traffic near the underpass.
        flaws:
          - Only heavy rain is ruled out.
          - A flood is enough for a diversion, but need not be its only cause.
          - The cause of the delay is not given.
        reason: >-
          A flood would have diverted the bus. Light rain is not ruled out, nor are other causes of a
          diversion, and the cause of the delay is not given.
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
        reason: >-
          The coins with a ship bear an image, so they cannot be silver. Where coins are found need not be
          where they were made, and the other two claims go beyond the passage.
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
          - The new hostel is another possible cause.
          - Single marks can change while their average does not.
          - The passage compares no groups of students.
        reason: >-
          The passage states both facts. The hostel is another possible cause of the rise, an unchanged
          average allows single marks to change, and no groups of students are compared.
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
        reason: >-
          Night trains have berths, and trains with berths do not stop. A day train that does not stop may
          have berths, "some" does not mean "most", and nothing is said of demand.
      - passage: >-
          The number of road accidents in a city was the same last year as ten years earlier. Over those ten
          years the number of vehicles in the city doubled, and several flyovers were built.
        answer: The number of accidents per vehicle fell over the ten years.
        others:
          - The flyovers have made the roads of the city safer.
          - Fewer people died on the roads last year than ten years earlier.
          - The number of accidents was the same in each of the ten years.
        flaws:
          - The passage gives no cause for the figures.
          - The passage counts accidents, not deaths.
          - Nothing is said of the years between.
        reason: >-
          The same number of accidents among twice the vehicles is half as many per vehicle. The passage
          gives no cause, no count of deaths and no figure for the years between.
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
        reason: >-
          A receipt is necessary for cover, so there was one. It is not said to be sufficient, no period is
          given, and a repair that is not covered may still be done for a fee.
      - passage: >-
          In a class of forty, thirty students passed in physics and twenty-five passed in chemistry. Every
          student sat both papers, and the two were held on the same day.
        answer: At least fifteen students passed in both subjects.
        others:
          - Every student passed in at least one subject.
          - Exactly five students passed in physics alone.
          - Those who passed in chemistry also passed in physics.
        flaws:
          - That holds only if just fifteen passed in both.
          - That holds only if all twenty-five passed in both.
          - Up to ten may have passed in chemistry alone.
        reason: >-
          Only ten failed in physics, so at least fifteen of the twenty-five who passed in chemistry passed
          in both. The overlap may be anything from fifteen to twenty-five, so none of the others is
          certain.
      - passage: >-
          A museum is open on every day except Monday. Entry is free on Sundays, and on all other days every
          visitor must pay. Yesterday a teacher visited the museum and paid for entry.
        answer: Yesterday was neither a Sunday nor a Monday.
        others:
          - The museum has its largest crowds on Sundays.
          - Teachers pay less for entry than other visitors do.
          - Entry to the museum is not free today.
        flaws:
          - Nothing is said of crowds.
          - Nothing is said of concessions.
          - If yesterday was Saturday, entry is free today.
        reason: >-
          The museum was open and charged for entry, which rules out Monday and Sunday. If yesterday was
          Saturday, entry is free today. Nothing is said of crowds or of concessions.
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
        reason: >-
          The neems are taller than the oldest tree, which is a banyan. The tallest and the shortest may be
          of other kinds, and only one banyan is known to be old.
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
        reason: >-
          The growth of the total lies between 5 and 20 per cent. Where it lies, and which branch sells or
          added more, depends on the sizes of the branches, which are not given.
      - passage: >-
          A boiler's alarm sounds whenever the pressure is too high or the water is too low. It is also
          sounded for a test every Friday. On Wednesday the boiler ran all day, and the alarm did not sound.
        answer: The water was not too low at any time on Wednesday.
        others:
          - The alarm was out of order on Wednesday.
          - The pressure is never too high on a Friday.
          - If the alarm sounds on a Monday, the pressure is too high.
        flaws:
          - The alarm may have had no reason to sound.
          - A test on Friday does not rule out high pressure on that day.
          - Low water alone can sound the alarm.
        reason: >-
          Low water would have sounded the alarm. Silence does not show a fault, a test does not rule out
          high pressure, and low water alone can sound the alarm on any day.
text: |
  Read the following passage.

  {{ passage }}
pools:
  - prompt: Based only on the passage, which one of the following can be inferred with certainty?
    right: ['{{ answer }}']
    wrong:
      - text: '{{ others[0] }}'
        why: '{{ flaws[0] }}'
      - text: '{{ others[1] }}'
        why: '{{ flaws[1] }}'
      - text: '{{ others[2] }}'
        why: '{{ flaws[2] }}'
solution: '{{ reason }}'
