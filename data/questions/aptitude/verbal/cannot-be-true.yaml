title: The statement that a passage rules out
exams: [gate]
difficulty: medium
level: multi-step
givens:
  item:
    rows:
      - question: Every machine in the old shed runs on diesel. No diesel machine may be operated at night.
          Some of the firm's presses are in the old shed.
        answer: All of the firm's presses may be operated at night.
        others:
          - Some of the firm's presses may be operated at night.
          - Some diesel machines are outside the old shed.
          - All of the firm's presses run on diesel.
        whys:
          - Presses outside the old shed may be electric.
          - The passage does not confine them to it.
          - Nothing rules that out.
        reason: The presses in the old shed run on diesel, so they may not be operated at night.
      - question: The museum opened before the library but after the station. The theatre opened after
          the museum. No two of them opened in the same year.
        answer: The theatre opened before the station.
        others:
          - The theatre opened before the library.
          - The library was the last of the four to open.
          - The museum was the second of the four to open.
        whys:
          - Both came after the museum, in either order.
          - It may have followed the theatre.
          - That must be true.
        reason: The station came before the museum, and the museum before the theatre.
      - question: Only members may borrow books. Every member has paid a deposit. Kiran has never paid
          a deposit, though he reads in the library daily.
        answer: Kiran is allowed to borrow books.
        others:
          - Some members never borrow any books.
          - Some who have paid a deposit are not members.
          - Non-members are allowed to read in the library.
        whys:
          - Members may borrow, but need not.
          - A deposit is needed for membership but may not be enough.
          - Only borrowing is restricted.
        reason: Without a deposit he is not a member, and only members may borrow.
      - question: The plant's output rose in every year from 2016 to 2020. Its workforce fell in each
          of those years. Its profit was highest in 2018.
        answer: Output per worker was highest in 2018.
        others:
          - Profit per worker was highest in 2018.
          - The plant made a loss in 2020.
          - The total wage bill rose in every year.
        whys:
          - Profit may have fallen faster than the workforce afterwards.
          - Higher output does not ensure a profit.
          - Fewer workers may each have been paid more.
        reason: With output rising and the workforce falling, output per worker rose every year up to
          2020.
      - question: All the welders are certified. No trainee is certified. Balu is a trainee.
        answer: Balu is one of the welders.
        others:
          - Balu works with the welders.
          - Some fitters are certified.
          - No welder is a trainee.
        whys:
          - Nothing forbids that.
          - Nothing is said of fitters.
          - That must be true.
        reason: A welder is certified, and Balu is not.
      - question: P is heavier than Q. R is lighter than Q. S is heavier than R.
        answer: R is heavier than P.
        others:
          - S is heavier than P.
          - S is lighter than Q.
          - P is heavier than R.
        whys:
          - S has no upper limit.
          - S may lie between R and Q.
          - That must be true.
        reason: P exceeds Q, which exceeds R.
      - question: Whenever it rains, the quarry is closed all day. The quarry was open on Tuesday.
        answer: It rained on Tuesday.
        others:
          - It rained on Monday.
          - The quarry was closed on a dry day.
          - Tuesday was cloudy.
        whys:
          - Nothing is said of Monday.
          - It may close for other reasons.
          - Cloud need not bring rain.
        reason: Rain would have closed the quarry.
      - question: A class has 30 students. Of them, 20 play chess and 18 play hockey.
        answer: Exactly 5 play both games.
        others:
          - Exactly 10 play both games.
          - Every hockey player plays chess.
          - Everyone plays at least one game.
        whys:
          - Then 2 play neither.
          - The 18 may all be among the 20.
          - That holds if 8 play both.
        reason: At least 20 + 18 − 30 = 8 play both, since the class has only 30 students. So the number cannot be 5.
      - question: Three tests were each marked out of 100. Jaya's average in them was 90.
        answer: She scored 65 in one test.
        others:
          - She scored 70 in one test.
          - She scored the same in all three.
          - She scored below 90 in two tests.
        whys:
          - The others may both be 100.
          - Each may be 90.
          - The scores may be 85, 85 and 100.
        reason: The three scores total 3 × 90 = 270. With 65 in one test, the other two would have to total 205, but they cannot exceed 200.
      - question: Exactly one of the two pumps, A and B, runs at any time. The fan runs whenever A runs.
        answer: B and the fan are both off.
        others:
          - B and the fan are both running.
          - A and the fan are both off.
          - B is off and the fan is running.
        whys:
          - The fan may run without A.
          - B may run alone.
          - That holds whenever A runs.
        reason: With B off, A runs, and so does the fan.
      - question: Four talks, W, X, Y and Z, are given one after another. W is before X. Y is immediately
          after X.
        answer: X is the last talk.
        others:
          - Z is the first talk.
          - Z is the last talk.
          - Z is the second talk.
        whys:
          - The order may be Z, W, X, Y.
          - The order may be W, X, Y, Z.
          - The order may be W, Z, X, Y.
        reason: Y must follow X.
      - question: Every report that was late was rejected. Some rejected reports were typed. Hari's report
          was not rejected.
        answer: Hari's report was late.
        others:
          - Hari's report was typed.
          - A punctual report was rejected.
          - No late report was typed.
        whys:
          - Not every typed report need be rejected.
          - There may be other grounds for rejection.
          - The typed ones may have been punctual.
        reason: A late report would have been rejected.
      - question: A shop sells just one product. This year its price was higher than last year, but the
          shop's revenue was lower.
        answer: More units were sold this year.
        others:
          - The profit was higher this year.
          - Fewer units were sold this year.
          - The costs were higher this year.
        whys:
          - Costs may have fallen.
          - That must be true.
          - Nothing is said of costs.
        reason: More units at a higher price would raise revenue.
      - question: Most of the nine directors are engineers. Most of the nine directors are women.
        answer: No director is a woman engineer.
        others:
          - Just one director is a woman engineer.
          - Every director is an engineer.
          - Four of the directors are men.
        whys:
          - Two groups of five may share one.
          - '"Most" sets only a lower limit here.'
          - Five women are still a majority.
        reason: Most of nine means at least five. Five engineers and five women would be ten people, so at least one of the nine is both.
      - question: No one enters the laboratory without a badge. Badges are held only by staff. No student
          is on the staff.
        answer: A student enters the laboratory.
        others:
          - Some staff have no badge.
          - A badge holder never enters.
          - All the staff enter the laboratory.
        whys:
          - Not all staff need hold one.
          - A badge does not compel entry.
          - All may hold badges.
        reason: Entry needs a badge, which no student holds.
      - question: The red box holds more balls than the blue box. Together they hold 11, and neither is
          empty.
        answer: The blue box holds 6 balls.
        others:
          - The red box holds 6 balls.
          - The blue box holds 1 ball.
          - The red box holds 8 balls.
        whys:
          - The blue box then holds 5.
          - The red box then holds 10.
          - The blue box then holds 3.
        reason: The red box would then hold only 5.
pools:
  - prompt: |-
      {{ question }}

      If the passage is true, which one of the following **cannot** be true?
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
