# Default standard-coal coefficients, in kgce per unit. They were read from public transcriptions of the
# documents named, not from the official originals. A coefficient or heating value in a request always wins.
carriers:
  - id: electricity
    name: {zh: 电力, en: Electricity}
    aliases: [电, 外购电, 外购电力, power]
    kind: power
    kgce: 0.1229
    per: kWh
    source: GB/T 2589-2020 (calorific equivalent)
  - id: heat
    name: {zh: 热力, en: Heat}
    aliases: [外购热力, purchased heat]
    kind: heat
    kgce: 0.03412
    per: MJ
    source: GB/T 2589-2020 (calorific equivalent)
  - id: steam
    name: {zh: 蒸汽, en: Steam}
    aliases: [水蒸气, 外购蒸汽]
    kind: heat
    source: none by mass, since it depends on the pressure
  - id: total
    name: {zh: 综合能耗, en: Total energy}
    aliases: [总能耗]
    kind: total
    kgce: 1
    per: kgce
    source: the plant's own sum
  - id: raw_coal
    name: {zh: 原煤, en: Raw coal}
    kind: fuel
    kgce: 0.7143
    per: kg
    source: GB/T 2589-2020
  - id: washed_coal
    name: {zh: 洗精煤, en: Washed coal}
    kind: fuel
    kgce: 0.9000
    per: kg
    source: GB/T 2589-2020
  - id: coke
    name: {zh: 焦炭, en: Coke}
    kind: fuel
    kgce: 0.9714
    per: kg
    source: GB/T 2589-2020
  - id: fuel_oil
    name: {zh: 燃料油, en: Fuel oil}
    kind: fuel
    kgce: 1.4286
    per: kg
    source: GB/T 2589-2020
  - id: gasoline
    name: {zh: 汽油, en: Gasoline}
    aliases: [petrol]
    kind: fuel
    kgce: 1.4714
    per: kg
    source: GB/T 2589-2020
  - id: kerosene
    name: {zh: 煤油, en: Kerosene}
    kind: fuel
    kgce: 1.4714
    per: kg
    source: GB/T 2589-2020
  - id: diesel
    name: {zh: 柴油, en: Diesel}
    kind: fuel
    kgce: 1.4571
    per: kg
    source: GB/T 2589-2020
  - id: lpg
    name: {zh: 液化石油气, en: Liquefied petroleum gas}
    kind: fuel
    kgce: 1.7143
    per: kg
    source: GB/T 2589-2020
  - id: lng
    name: {zh: 液化天然气, en: Liquefied natural gas}
    kind: fuel
    kgce: 1.7572
    per: kg
    source: GB/T 2589-2020
  - id: natural_gas
    name: {zh: 天然气, en: Natural gas}
    kind: fuel
    kgce: 1.3300
    per: m³
    lowest: 1.1000
    source: GB/T 2589-2020
  - id: crude_oil
    name: {zh: 原油, en: Crude oil}
    kind: fuel
    kgce: 1.4286
    per: kg
    source: GB 21343-2023 annex
  - id: refinery_gas
    name: {zh: 炼厂干气, en: Refinery gas}
    kind: fuel
    kgce: 1.5714
    per: kg
    source: GB 21343-2023 annex
  - id: coke_oven_gas
    name: {zh: 焦炉煤气, en: Coke oven gas}
    kind: fuel
    kgce: 0.6143
    per: m³
    lowest: 0.5714
    source: GB 21343-2023 annex
  - id: hydrogen
    name: {zh: 氢气, en: Hydrogen}
    kind: fuel
    kgce: 0.3329
    per: m³
    source: GB 29436-2023 annex
  - id: methanol
    name: {zh: 甲醇, en: Methanol}
    kind: fuel
    kgce: 0.6794
    per: kg
    source: GB 29436-2023 annex
  - id: new_water
    name: {zh: 新水, en: New water}
    kind: water
    kgce: 0.2571
    per: t
    source: GB 21343-2023 annex
  - id: softened_water
    name: {zh: 软化水, en: Softened water}
    kind: water
    kgce: 0.4857
    per: t
    source: GB 21343-2023 annex
  - id: deaerated_water
    name: {zh: 除氧水, en: Deaerated water}
    kind: water
    kgce: 0.9714
    per: t
    source: GB 21343-2023 annex
  - id: circulating_water
    name: {zh: 循环水, en: Circulating water}
    kind: water
    kgce: 0.143
    per: t
    source: GB 21343-2023 annex
  - id: compressed_air
    name: {zh: 压缩空气, en: Compressed air}
    kind: medium
    kgce: 0.0400
    per: m³
    source: GB 21343-2023 annex
  - id: oxygen
    name: {zh: 氧气, en: Oxygen}
    kind: medium
    kgce: 0.4000
    per: m³
    source: GB 21343-2023 annex
  - id: nitrogen
    name: {zh: 氮气, en: Nitrogen}
    kind: medium
    kgce: 0.6714
    per: m³
    source: GB 21343-2023 annex, as a main product (0.4000 as a by-product)
