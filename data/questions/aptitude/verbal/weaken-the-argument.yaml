title: The fact that weakens a causal conclusion
exams: [gate]
difficulty: medium
level: multi-step
givens:
  item:
    rows:
      - question: Employees who use the company's gym take fewer days of sick leave than those who do
          not. The manager concludes that using the gym improves health.
        answer: The gym's users took just as little sick leave before they began to use it.
        others:
          - The gym is crowded in the evenings, and some of its machines are rather old.
          - Those who use the gym most often take the least sick leave.
          - A few of the gym's users fell ill last winter.
        whys:
          - That has no bearing on its effect on health.
          - That tends to support the conclusion.
          - A claim about averages survives a few cases.
        reason: The difference existed before the supposed cause.
      - question: Accidents at a junction fell by half after a camera was installed there. The council
          concludes that the camera made drivers more careful.
        answer: A bypass that opened in the same week took away half of the traffic.
        others:
          - The camera cost the council far more than it had originally planned to spend.
          - Average speeds at the junction fell after the camera came.
          - Many drivers say that they dislike cameras.
        whys:
          - Cost does not bear on the cause.
          - That supports the conclusion.
          - Dislike does not show that their driving was unchanged.
        reason: Less traffic explains the fall with no change in the drivers' care.
      - question: Students who attend extra classes score lower, on average, than those who do not. A
          parent concludes that the extra classes harm performance.
        answer: Only students who are already scoring poorly are sent to the classes.
        others:
          - The students who attend the classes are left too tired to do their homework.
          - The classes are held in the school's own building.
          - The classes are free of charge.
        whys:
          - That supports the conclusion.
          - The place does not bear on the cause.
          - The fee does not bear on the effect.
        reason: The low scores lead to the classes, not the classes to the low scores.
      - question: Farms that use a new fertiliser harvest more wheat per hectare than other farms. The
          maker concludes that the fertiliser raises the yield.
        answer: Only the farms that use the fertiliser have irrigation.
        others:
          - The fertiliser costs more than the kinds that it replaces.
          - The two groups of farms have the same soil and rainfall.
          - The fertiliser has not been tried on rice.
        whys:
          - The conclusion concerns yield, not profit.
          - That removes other causes and so supports the conclusion.
          - The conclusion concerns wheat.
        reason: Irrigation could produce the whole difference.
      - question: Sales of a drink rose after an advertisement in April. The maker concludes that the
          advertisement caused the rise.
        answer: Sales rise as much every April without advertising.
        others:
          - The advertisement was seen by most of the drink's new buyers.
          - The drink comes in three flavours.
          - Sales were flat where it was not shown.
        whys:
          - That supports the conclusion.
          - That has no bearing on the cause.
          - That supports the conclusion.
        reason: The season explains the rise.
      - question: Children with more books at home read better. An official concludes that owning books
          makes them read better.
        answer: Parents buy books mainly for children who already read well.
        others:
          - Children who were given books at random went on to read better than others.
          - Books cost more than they once did.
          - Some of the books have pictures.
        whys:
          - That supports the conclusion.
          - Price has no bearing on the effect.
          - That offers no other explanation.
        reason: The cause may run the other way.
      - question: Nine in ten replies to a survey praised a hotel. Its owner concludes that most guests
          are pleased.
        answer: Forms were given only to guests who had praised it.
        others:
          - Nearly every guest who stayed at the hotel replied to the survey.
          - The hotel has forty rooms.
          - The replies were anonymous.
        whys:
          - That supports the conclusion.
          - Its size has no bearing.
          - That makes them more credible.
        reason: The sample was chosen to be favourable.
      - question: Patients who took a syrup recovered from colds in a week. The seller concludes that
          it speeds recovery.
        answer: Similar patients who took nothing recovered as quickly.
        others:
          - The syrup has a bitter taste.
          - Similar patients who took nothing needed two weeks to recover.
          - The syrup is sold in few shops.
        whys:
          - Taste has no bearing on recovery.
          - That supports the conclusion.
          - Availability has no bearing.
        reason: Recovery was no faster with the syrup.
      - question: Machine A costs less to buy than machine B. A buyer concludes that A will cost less
          over its life.
        answer: A's extra running costs exceed the difference in price.
        others:
          - A lasts as long as B does.
          - A needs fewer repairs than B does over the same length of service.
          - B is offered in more colours.
        whys:
          - That removes an objection.
          - That supports the conclusion.
          - Colour has no bearing on cost.
        reason: Lifetime cost includes running costs.
      - question: A school's pass rate rose under a new head. The board concludes that teaching has improved.
        answer: The head barred weak students from the examination.
        others:
          - The examination was just as hard as it had been in earlier years.
          - The teachers received extra training.
          - The head came from another state.
        whys:
          - That supports the conclusion.
          - That supports the conclusion.
          - That has no bearing.
        reason: The rate could rise with no better teaching.
      - question: Fewer tigers were photographed in a forest this year. A warden concludes that their
          number has fallen.
        answer: Half the cameras were out of order this year.
        others:
          - Fewer paw prints were found on the forest's tracks as well.
          - Poaching increased during the year.
          - The photographs are stored digitally.
        whys:
          - That supports the conclusion.
          - That supports the conclusion.
          - That does not affect the count.
        reason: Fewer cameras take fewer photographs.
      - question: The night shift makes more faulty parts than the day shift. A manager concludes that
          it works less carefully.
        answer: The night shift makes five times as many parts, with only twice the faults.
        others:
          - Both shifts use the same machines and materials.
          - The night shift often skips its checks.
          - The day shift starts at eight.
        whys:
          - That removes another explanation.
          - That supports the conclusion.
          - That has no bearing on care.
        reason: Its rate of faults is lower.
      - question: A new tyre lasted longer than the old type in a trial. The maker concludes that it is
          more durable.
        answer: Only the new tyre was tested on smooth roads.
        others:
          - Both types of tyre carried equal loads at equal speeds.
          - The new tyre costs more to make.
          - A second trial gave the same result.
        whys:
          - That makes the trial fairer.
          - Cost has no bearing on durability.
          - That supports the conclusion.
        reason: The comparison was unfair.
      - question: A council plans a toll on a bridge. It concludes that fewer cars will enter the town.
        answer: A free bridge close by can easily take all the traffic.
        others:
          - The bridge is the only way into town.
          - Many drivers would rather take a bus than pay.
          - The bridge was painted last year.
        whys:
          - That supports the conclusion.
          - That supports the conclusion.
          - That has no bearing on traffic.
        reason: Drivers can avoid the toll and still enter.
      - question: Fish died downstream of a mill. Villagers conclude that the mill's waste killed them.
        answer: Fish died at the same rate far upstream, beyond the waste's reach.
        others:
          - The mill's waste is poisonous to fish.
          - The deaths began when the mill opened.
          - The mill employs many of the villagers who live along that stretch of the river.
        whys:
          - That supports the conclusion.
          - That supports the conclusion.
          - That has no bearing on the cause.
        reason: Something else is killing fish along the river.
      - question: A coaching centre's students get high ranks. It concludes that its teaching produces
          those ranks.
        answer: It admits only students who already score at that level.
        others:
          - Its students improve far more after joining than others do in that time.
          - It has branches in four cities.
          - Its teachers are very experienced.
        whys:
          - That supports the conclusion.
          - That has no bearing on the cause.
          - That supports the conclusion.
        reason: Selection explains the ranks.
pools:
  - prompt: |-
      {{ question }}

      Which one of the following, if true, most weakens the conclusion?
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
