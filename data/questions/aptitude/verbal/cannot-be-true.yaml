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
          - This is possible, since presses outside the old shed may be electric.
          - This is possible, since the passage does not say that diesel machines are only in the old
            shed.
          - This is possible, since the presses outside the old shed may also run on diesel.
        reason: The presses in the old shed run on diesel, and no diesel machine may be operated at night. So at
          least some presses may not be operated at night, and it cannot be true that all of them may.
      - question: The museum opened before the library but after the station. The theatre opened after
          the museum. No two of them opened in the same year.
        answer: The theatre opened before the station.
        others:
          - The theatre opened before the library.
          - The library was the last of the four to open.
          - The museum was the second of the four to open.
        whys:
          - This is possible, with the order station, museum, theatre, library.
          - This is possible, with the order station, museum, theatre, library.
          - This must be true, since only the station opened before the museum.
        reason: The station opened before the museum, and the museum before both the library and the theatre. So
          the station was the first of the four, and the theatre cannot have opened before it.
      - question: Only members may borrow books. Every member has paid a deposit. Kiran has never paid
          a deposit, though he reads in the library daily.
        answer: Kiran is allowed to borrow books.
        others:
          - Some members never borrow any books.
          - Some who have paid a deposit are not members.
          - Non-members are allowed to read in the library.
        whys:
          - This is possible, since members are allowed to borrow but need not do so.
          - This is possible, since a deposit is necessary for membership but may not be sufficient.
          - This is possible, since only borrowing is restricted to members.
        reason: Every member has paid a deposit, and Kiran has not, so he is not a member. Only members may
          borrow books, so he cannot be allowed to borrow them.
      - question: The plant's output rose in every year from 2016 to 2020. Its workforce fell in each
          of those years. Its profit was highest in 2018.
        answer: Output per worker was highest in 2018.
        others:
          - Profit per worker was highest in 2018.
          - The plant made a loss in 2020.
          - The total wage bill rose in every year.
        whys:
          - This is possible if, after 2018, profit fell faster than the workforce.
          - This is possible, since a higher output does not ensure a profit.
          - This is possible, since fewer workers may each have been paid much more.
        reason: Output per worker is output divided by workforce. The output rose and the workforce fell every
          year, so this ratio rose every year. It was higher in 2020 than in 2018, and cannot have been
          highest in 2018.
      - question: In a workshop, all the welders are certified, and no trainee is certified. Everyone on the night
          shift is either a welder or a fitter. Balu is a trainee on the night shift.
        answer: No fitter on the night shift is a trainee.
        others:
          - No fitter on the night shift is certified.
          - Some fitters on the night shift are certified.
          - No welder on the night shift is a trainee.
        whys:
          - This is possible, since fitters are not said to be certified.
          - This is possible, since fitters other than Balu may be certified.
          - This must be true, since welders are certified and trainees are not.
        reason: Balu is a trainee, so he is not certified and hence is not a welder. Being on the night shift,
          he must be a fitter. So at least one fitter on the night shift is a trainee.
      - question: Five parcels have different weights. P is heavier than Q, and R is lighter than Q. S is heavier
          than R. T is lighter than S but heavier than Q.
        answer: Q is the third heaviest parcel.
        others:
          - S is the second heaviest parcel.
          - P is the third heaviest parcel.
          - T is the third heaviest parcel.
        whys:
          - This is possible, with the order P > S > T > Q > R.
          - This is possible, with the order S > T > P > Q > R.
          - This is possible, with the order P > S > T > Q > R.
        reason: Write > for "is heavier than". The statements give P > Q > R and S > T > Q. So P, S and T are
          all heavier than Q, which makes Q the fourth heaviest. It cannot be the third.
      - question: Whenever it rains, the quarry is closed all day. Whenever the quarry is closed all day, no truck
          leaves it. A truck left the quarry on Tuesday, but none left on Monday.
        answer: It rained on both Monday and Tuesday.
        others:
          - It rained on Monday but not on Tuesday.
          - It rained on neither Monday nor Tuesday.
          - The quarry was open on both days.
        whys:
          - This is possible, since rain on Monday would explain why no truck left.
          - This is possible, since trucks may fail to leave for reasons other than rain.
          - This is possible, since an open quarry need not send out a truck.
        reason: A truck left on Tuesday, so the quarry was not closed all day. Rain would have closed it, so it
          did not rain on Tuesday. Hence it cannot have rained on both days.
      - question: A class has 30 students. Of them, 20 play chess and 18 play hockey.
        answer: Exactly 5 play both games.
        others:
          - Exactly 10 play both games.
          - Every hockey player plays chess.
          - Everyone plays at least one game.
        whys:
          - This is possible; then 20 + 18 − 10 = 28 play at least one game, and 2 play neither.
          - This is possible, since the 18 hockey players may all be among the 20 chess players.
          - This is possible if exactly 8 play both, since 20 + 18 − 8 = 30.
        reason: At least 20 + 18 − 30 = 8 play both, since the class has only 30 students. So the number cannot be 5.
      - question: Three tests were each marked out of 100. Jaya's average in them was 90.
        answer: She scored 65 in one test.
        others:
          - She scored 70 in one test.
          - She scored the same in all three.
          - She scored below 90 in two tests.
        whys:
          - This is possible, since 70 + 100 + 100 = 270.
          - This is possible, since 90 + 90 + 90 = 270.
          - This is possible, since 85 + 85 + 100 = 270.
        reason: The three scores total 3 × 90 = 270. With 65 in one test, the other two would have to total 205, but they cannot exceed 200.
      - question: Exactly one of the two pumps, A and B, runs at any time. The fan runs whenever A runs.
        answer: B and the fan are both off.
        others:
          - B and the fan are both running.
          - A and the fan are both off.
          - B is off and the fan is running.
        whys:
          - This is possible, since the fan is not said to run only with A.
          - This is possible when B is running and the fan is off.
          - This is possible, and happens whenever A runs.
        reason: Exactly one pump runs, so if B is off, A must be running. Whenever A runs, the fan runs. So B
          and the fan cannot both be off.
      - question: Four talks, W, X, Y and Z, are given one after another. W is before X. Y is immediately
          after X.
        answer: X is the first or the last talk.
        others:
          - Z is the first of the four talks.
          - Z is the last of the four talks.
          - Z is the second of the four talks.
        whys:
          - This is possible, with the order Z, W, X, Y.
          - This is possible, with the order W, X, Y, Z.
          - This is possible, with the order W, Z, X, Y.
        reason: W comes before X, so X cannot be first. Y comes immediately after X, so X cannot be last. Hence
          X can only be the second or the third talk.
      - question: Every report that was late was rejected. Some rejected reports were typed. Every handwritten
          report was late. Hari's report was not rejected.
        answer: Hari's report was handwritten.
        others:
          - Hari's report was typed.
          - A report sent on time was rejected.
          - No late report was typed.
        whys:
          - This is possible, since only some typed reports are said to have been rejected.
          - This is possible, since there may be other grounds for rejection.
          - This is possible, since the typed reports may have been rejected on other grounds.
        reason: Every late report was rejected, and Hari's was not, so his report was not late. Every
          handwritten report was late, so his report cannot have been handwritten.
      - question: A shop sells just one product. This year its price was higher than last year, but the
          shop's revenue was lower.
        answer: More units were sold this year.
        others:
          - The profit was higher this year.
          - Fewer units were sold this year.
          - The costs were higher this year.
        whys:
          - This is possible if the costs fell by more than the revenue.
          - This must be true, since the revenue fell in spite of a higher price.
          - This is possible, since nothing is said about costs.
        reason: Revenue is the price multiplied by the number of units sold. If both the price and the number
          had risen, the revenue would have risen. It fell, so more units cannot have been sold.
      - question: Most of the nine directors are engineers. Most of the nine directors are women.
        answer: No director is a woman engineer.
        others:
          - Just one director is a woman engineer.
          - Every director is an engineer.
          - Four of the directors are men.
        whys:
          - This is possible, since two groups of five among nine people may have just one in common.
          - This is possible, since "most" requires at least five and does not exclude all nine.
          - This is possible, since the remaining five women are still a majority.
        reason: Most of nine means at least five. Five engineers and five women would be ten people, so at least one of the nine is both.
      - question: No one enters the laboratory without a badge. Badges are held only by staff. No student
          is on the staff.
        answer: A student enters the laboratory.
        others:
          - Some staff have no badge.
          - A badge holder never enters.
          - All the staff enter the laboratory.
        whys:
          - This is possible, since "only staff hold badges" does not mean that all staff do.
          - This is possible, since a badge permits entry but does not compel it.
          - This is possible if all the staff hold badges.
        reason: Anyone who enters has a badge, and anyone with a badge is on the staff. So everyone who enters
          is on the staff. No student is on the staff, so no student can enter.
      - question: Three boxes hold 12 balls in all, and none is empty. The red box holds more balls than the blue
          box, which holds more than the green box.
        answer: The green box holds 4 balls.
        others:
          - The red box holds 5 balls.
          - The blue box holds 5 balls.
          - The red box holds 9 balls.
        whys:
          - This is possible, with 5 in the red box, 4 in the blue and 3 in the green.
          - This is possible, with 6 in the red box, 5 in the blue and 1 in the green.
          - This is possible, with 9 in the red box, 2 in the blue and 1 in the green.
        reason: If the green box held 4 balls, the blue would hold at least 5 and the red at least 6. The total
          would be at least 4 + 5 + 6 = 15, which exceeds 12. So the green box cannot hold 4.
pools:
  - prompt: |-
      {{ question }}

      Based only on the information given above, which one of the following **cannot** be true?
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
