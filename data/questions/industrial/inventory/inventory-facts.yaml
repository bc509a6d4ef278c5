title: Facts of inventory control
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  By what does ABC analysis rank items?:
    Annual usage value: Unit cost times annual use shows where the money goes, so the few items that take most of it get the closest control.
    Unit price alone: That is HML analysis.
    Speed of movement: That is FSN analysis.
    Difficulty of supply: That is SDE analysis.
  Which analysis ranks spares by how critical they are?:
    VED: VED classes spares as vital, essential or desirable by the harm that a shortage would do, whatever their price.
    FSN: It ranks by movement.
    HML: It ranks by unit price.
    SDE: It ranks by availability.
  In the basic EOQ model, annual holding cost at the optimum equals what?:
    Annual ordering cost: Holding cost varies as $Q$ and ordering cost as $1/Q$. Their product is constant, so their sum is least when they are equal.
    Annual purchase cost: It does not depend on the lot.
    Half the ordering cost: The lot would be too small.
    Twice the ordering cost: The lot would be too large.
  What is the time from placing an order to receiving it called?:
    Lead time: Lead time is the wait for delivery, so an order must be placed while enough stock remains to last through it.
    Cycle time: That is the time between orders.
    Slack time: That is spare time in a project.
    Takt time: That is the pace of demand.
  Which of these is part of the carrying cost?:
    Insurance of stock: Carrying costs are those that grow with the stock held. Insurance is charged on the value of that stock, so it is one.
    Preparing a purchase order: That is an ordering cost.
    Setting up a machine: That is a cost for each batch.
    Loss of goodwill: That is a shortage cost.
  Why is safety stock held?:
    To cover uncertain demand: Demand during the lead time may exceed its average. Safety stock meets the excess, so that the item does not run out.
    To earn quantity discounts: Larger lots do that.
    To cut the cost of ordering: Larger lots do that.
    To cut the cost of holding: It raises that cost.
  What is fixed in a periodic review system?:
    The interval between orders: Stock is checked at set intervals and topped up to a target level, so the quantity ordered varies but the timing does not.
    The quantity of each order: It varies with the use.
    The stock when ordering: That is fixed in continuous review.
    The demand in each period: Demand may vary.
  In a two-bin system, when is an order placed?:
    When the first bin is empty: The second bin holds the reorder level, enough to last until delivery, so emptying the first is the signal to order.
    When both bins are empty: A shortage would follow.
    When both bins are full: No stock is needed then.
    At the end of each month: That is periodic review.
  Which record in a store shows an item's receipts, issues and balance?:
    Bin card: The card is kept on the item's bin and is updated at each receipt or issue, so it shows the quantity in hand.
    Route card: It lists operations.
    Job card: It records work done.
    Bill of materials: It lists a product's parts.
  With uniform use, instant supply and no reserve, what is the average stock for a lot $Q$?:
    $Q/2$: Stock falls in a straight line from $Q$ to zero in each cycle, so its average is midway between the two.
    $Q$: That is the maximum.
    $Q/4$: The mean height of a triangle is a half.
    $2Q$: Stock never exceeds the lot.
