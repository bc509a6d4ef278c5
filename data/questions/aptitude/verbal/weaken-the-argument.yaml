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
          - The state of the gym does not explain why its users take less sick leave.
          - More use going with less illness supports the conclusion instead of weakening it.
          - The claim is about the average, so a few cases of illness do not contradict it.
        reason: The manager assumes that the gym caused the difference in sick leave. If its users took just as
          little leave before they joined, they were already healthier, and the difference is no evidence
          of any effect of the gym.
      - question: Accidents at a junction fell by half after a camera was installed there. The council
          concludes that the camera made drivers more careful.
        answer: A bypass that opened in the same week took away half of the traffic.
        others:
          - The camera cost the council far more than it had originally planned to spend.
          - Average speeds at the junction fell after the camera came.
          - Many drivers say that they dislike cameras.
        whys:
          - The cost of the camera has no bearing on why the accidents fell.
          - Lower speeds suggest more careful driving, which supports the conclusion.
          - Dislike does not show that their driving was unchanged.
        reason: The council assumes that nothing else changed at the junction. If a bypass took away half the
          traffic at the same time, accidents would halve even with no change in the drivers' care. This
          is an alternative explanation of the fall.
      - question: Students who attend extra classes score lower, on average, than those who do not. A
          parent concludes that the extra classes harm performance.
        answer: Only students who are already scoring poorly are sent to the classes.
        others:
          - The students who attend the classes are left too tired to do their homework.
          - The classes are held in the school's own building.
          - The classes are free of charge.
        whys:
          - This shows a way in which the classes could do harm, and so supports the conclusion.
          - The place of the classes does not explain why those who attend score lower.
          - The absence of a fee does not explain why those who attend score lower.
        reason: The parent assumes that the classes cause the low scores. If only students with poor scores are
          sent to them, the low scores came first, and cause and effect have been reversed.
      - question: Farms that use a new fertiliser harvest more wheat per hectare than other farms. The
          maker concludes that the fertiliser raises the yield.
        answer: Only the farms that use the fertiliser have irrigation.
        others:
          - The fertiliser costs more than the kinds that it replaces.
          - The two groups of farms have the same soil and rainfall.
          - The fertiliser has not been tried on rice.
        whys:
          - The conclusion is about yield, so the cost of the fertiliser does not affect it.
          - That removes other causes and so supports the conclusion.
          - The evidence is about wheat, so the lack of a trial on rice does not affect it.
        reason: The comparison is fair only if the two groups of farms differ in nothing but the fertiliser. If
          only its users have irrigation, the extra water could produce the whole difference in yield.
      - question: Sales of a drink rose after an advertisement in April. The maker concludes that the
          advertisement caused the rise.
        answer: Sales rise as much every April without advertising.
        others:
          - The advertisement was seen by most of the drink's new buyers.
          - The advertisement cost more than the maker had planned.
          - Sales were flat where it was not shown.
        whys:
          - This links the new buyers to the advertisement, and so supports the conclusion.
          - The cost of the advertisement has no bearing on whether it caused the rise.
          - No rise without the advertisement supports the conclusion instead of weakening it.
        reason: The maker assumes that sales would not have risen without the advertisement. If they rise as
          much every April, the season alone explains the rise, and it is no evidence for the
          advertisement.
      - question: Children with more books at home read better. An official concludes that owning books
          makes them read better.
        answer: Parents buy books mainly for children who already read well.
        others:
          - Children who were given books at random went on to read better than others.
          - Books cost more than they once did.
          - Children who own many books spend more time reading them.
        whys:
          - A random trial showing improvement strongly supports the conclusion.
          - The price of books has no bearing on their effect on reading.
          - This shows how owning books could improve reading, and so supports the conclusion.
        reason: The official assumes that the books come first and good reading follows. If parents buy books
          mainly for children who already read well, the good reading causes the books, and the same
          pattern appears with no effect of owning them.
      - question: Nine in ten replies to a survey praised a hotel. Its owner concludes that most guests
          are pleased.
        answer: Forms were given only to guests who had already praised the hotel.
        others:
          - Nearly every guest who stayed at the hotel replied to the survey.
          - A rival hotel received equally good replies to its survey.
          - The replies were anonymous.
        whys:
          - A nearly complete response makes the survey reliable, and so supports the conclusion.
          - The guests of this hotel can be pleased whatever the guests of another think.
          - Anonymous replies are more likely to be honest, which supports the conclusion.
        reason: The owner assumes that those who replied are typical of all the guests. If forms went only to
          guests who had praised the hotel, the sample is biased and says nothing about the rest.
      - question: Patients who took a syrup recovered from colds in a week. The seller concludes that
          it speeds recovery.
        answer: Similar patients who took nothing recovered as quickly.
        others:
          - The syrup has a bitter taste.
          - Similar patients who took nothing needed two weeks to recover.
          - The syrup is sold in few shops.
        whys:
          - The taste of the syrup has no bearing on the speed of recovery.
          - Slower recovery without the syrup supports the conclusion instead of weakening it.
          - Where the syrup is sold has no bearing on whether it works.
        reason: The syrup speeds recovery only if patients would take longer without it. If similar patients who
          took nothing recovered as quickly, the colds simply ran their natural course.
      - question: Machine A costs less to buy than machine B. A buyer concludes that A will cost less
          over its life.
        answer: A's extra running costs exceed the difference in price.
        others:
          - A lasts as long as B does.
          - A needs fewer repairs than B does over the same length of service.
          - A has a higher resale value than B at the end of its life.
        whys:
          - Equal lives make the comparison of prices fairer, which supports the conclusion.
          - Fewer repairs make A cheaper still, which supports the conclusion.
          - A higher resale value makes A cheaper still, which supports the conclusion.
        reason: The cost over a machine's life is its price plus its running costs, but the buyer compares only
          the prices. If A's extra running costs exceed the saving in price, A costs more in total.
      - question: A school's pass rate rose under a new head. The board concludes that teaching has improved.
        answer: The head barred weak students from the examination.
        others:
          - The examination was just as hard as it had been in earlier years.
          - The teachers received extra training.
          - Pass rates in the neighbouring schools did not change.
        whys:
          - This rules out an easier examination as the cause, and so supports the conclusion.
          - Extra training makes better teaching more likely, and so supports the conclusion.
          - This rules out a general rise in results, and so supports the conclusion.
        reason: The pass rate is the number who pass divided by the number who appear. Barring weak students
          raises this ratio even if no more students pass, so the rise need not be due to better teaching.
      - question: Fewer tigers were photographed in a forest this year. A warden concludes that their
          number has fallen.
        answer: Half the cameras were out of order this year.
        others:
          - Fewer paw prints were found on the forest's tracks as well.
          - Poaching increased during the year.
          - The cameras were placed at the same spots as last year.
        whys:
          - Fewer paw prints are separate evidence of a fall, and so support the conclusion.
          - More poaching gives a cause for a fall, and so supports the conclusion.
          - The same positions make the two years comparable, which supports the conclusion.
        reason: The warden assumes that a tiger was as likely to be photographed as before. With half the
          cameras out of order, fewer tigers would be photographed even if their number was unchanged.
      - question: The night shift makes more faulty parts than the day shift. A manager concludes that
          it works less carefully.
        answer: The night shift makes five times as many parts, with only twice the faults.
        others:
          - Both shifts use the same machines and materials.
          - The night shift often skips its checks.
          - Both shifts make the same number of parts of the same type.
        whys:
          - This rules out machines and materials as the cause, and so supports the conclusion.
          - Skipping checks is direct evidence of less care, and so supports the conclusion.
          - Equal output would make the night shift's fault rate higher, which supports the conclusion.
        reason: Care should be judged by faults per part, not by total faults. With twice the faults in five
          times the parts, the night shift's fault rate is only 2/5 of the day shift's, which goes against
          the conclusion.
      - question: A new tyre lasted longer than the old type in a trial. The maker concludes that it is
          more durable.
        answer: Only the new tyre was tested on smooth roads.
        others:
          - Both types of tyre carried equal loads at equal speeds.
          - The new tyre costs more to make.
          - A second trial gave the same result.
        whys:
          - Equal loads and speeds make the trial fairer, and so support the conclusion.
          - The cost of making the tyre has no bearing on how long it lasts.
          - A repeated result makes chance less likely, and so supports the conclusion.
        reason: The trial shows durability only if both tyres faced the same conditions. If only the new tyre
          ran on smooth roads, the roads rather than the tyre may explain its longer life.
      - question: A council plans a toll on a bridge. It concludes that fewer cars will enter the town.
        answer: A free bridge close by can easily take all the traffic.
        others:
          - The bridge is the only way into town.
          - Many drivers would rather take a bus than pay.
          - The toll will be higher than the bus fare into the town.
        whys:
          - With no other route, the toll cannot be avoided, which supports the conclusion.
          - Drivers changing to buses means fewer cars, which supports the conclusion.
          - A high toll would discourage driving, which supports the conclusion.
        reason: The council assumes that a driver must either pay or stay away. If a free bridge nearby can take
          all the traffic, drivers can avoid the toll and still enter, so the number of cars need not
          fall.
      - question: Fish died downstream of a mill. Villagers conclude that the mill's waste killed them.
        answer: Fish died at the same rate far upstream, beyond the waste's reach.
        others:
          - The mill's waste is poisonous to fish.
          - The deaths began when the mill opened.
          - The mill employs many of the villagers who live along that stretch of the river.
        whys:
          - Poisonous waste makes the mill a more likely cause, and so supports the conclusion.
          - This timing points to the mill, and so supports the conclusion.
          - Whom the mill employs has no bearing on what killed the fish.
        reason: If the waste were the cause, fewer fish would die where it cannot reach. The same death rate far
          upstream shows that something else is killing fish all along the river.
      - question: A coaching centre's students get high ranks. It concludes that its teaching produces
          those ranks.
        answer: It admits only students who already score at that level.
        others:
          - Its students improve far more after joining than others do in that time.
          - It has branches in four cities.
          - Its teachers are very experienced.
        whys:
          - Greater improvement after joining is evidence for the teaching, and so supports the
            conclusion.
          - The number of branches has no bearing on the cause of the ranks.
          - Experienced teachers make good teaching more likely, which supports the conclusion.
        reason: The centre assumes that its students would not get such ranks without it. If it admits only
          students who already score at that level, the selection explains the ranks, whatever the
          teaching.
pools:
  - prompt: |-
      {{ question }}

      Which one of the following, if true, would most weaken the above conclusion?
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
