# Words around a substance's name that do not change what it is. A name is first looked up whole, so 燃料油 stays
# fuel oil. Grades with a number (0#, 92号, 1.0 MPa) and strengths (32%) are read by rule.
naming:
  before: [
    工业级, 农业级, 农用级, 食品级, 试剂级, 电子级, 熔盐级, 肥料级, 优等品, 一等品, 合格品, 分析纯, 高纯, 精制, 无水, 工业, 农用,
    工业用, 农业用, 生产用, 工艺用, 车用, 叉车用, 叉车, 车间, 全厂, 厂区, 园区, 市政, 生产, 工艺, 管道, 管输, 罐装, 桶装, 袋装, 液体, 液态, 固体,
    低压, 中压, 高压, 次高压, 次中压, 低低压, 饱和, 过热, 外购, 购入, 净购入, 外供, 外售, 输出, 钛白副产, 新鲜,
    食堂, 食堂用, 屋顶, 分布式, 离子膜, 重质, 轻质, 粗,
    有组织, 无组织, 外排, 排放, 直接, 废气, 废气中, 烟气, 烟气中, 尾气, 尾气中, 废水, 废水中, 污水,
    絮凝剂, 脱硫剂, 脱硝剂, 中和剂, 氧化剂, 还原剂, 溶剂, 原辅料, 辅料,
    industrial, industrial grade, agricultural grade, technical grade, anhydrous, purchased, exported, imported, saturated, superheated,
    low pressure, medium pressure, high pressure, pipeline, fugitive,
  ]
  after: [
    消耗量, 消耗, 消费量, 耗量, 耗, 用量, 使用量, 投入量, 总量, 量, 排放量, 排放, 排放总量, 产生量, 气体, 及其化合物,
    consumption, use, emission, emissions, discharged, emitted, generated,
  ]
  # These say that it is dissolved. Before a name they fit only what is sold as a solution: 浓水 is not water.
  solution_before: [浓, 稀, concentrated, dilute]
  solution_after: [溶液, 水溶液, solution]
  # These say what a fuel is used for.
  feedstock: [原料, 原料用, 反应用, 原料气, feedstock]
  fuel: [燃料, 燃料用, 燃烧用, 锅炉, 锅炉用, 加热用, 加热炉, 加热炉用, 窑炉用, 燃料气, fuel, boiler]
  # These say that the plant makes it itself.
  own: [自产, 自发, 自制, 自备, 余热, 副产, own]
  # One character in brackets is part of the name, as in 丁烷（异）, unless it is one of these.
  states: [液, 气, 固, 干, 湿, 吨, 方, 度, 个, 条, 只, 年, 新, 旧, 东, 西, 南, 北, 一, 二, 三]
  # In a waste's name or disposal, the first mark it as hazardous unless the second stand there.
  hazardous: [危废, 危险废物, hazardous, hw0, hw1, hw2, hw3, hw4, hw5]
  harmless: [非危, nonhazardous]
  # "以…计" with one of these changes nothing.
  plain_bases: [实物, 实物量, 质量, 重量, 体积, 标况, 标态, 干基, 湿基]
  pure_bases: [折百, 折纯, 纯, 纯品]
  # Words of a waste line's `disposal`.
  routes:
    incineration: [焚烧, 焚化, incinerat]
    landfill: [填埋, 掩埋, 堆存, landfill]
    recovery: [利用, 回收, 再生, 回用, 外售, 出售, 外卖, 制砖, 水泥, recycl, recover, reuse, regenerat, sold]
