# Power, heat, fuels, water and the other carriers of an energy list. docs/substances.md explains the keys.
# `carrier` is the default standard-coal coefficient, and `fuel` what burning gives: CO₂ = heating value (GJ) × carbon
# (t/GJ) × oxidation × 44/12. Both were read from public transcriptions, not from the official originals. The fuel
# figures are general defaults, not the chemical sector's own table.
fuel_source: 省级温室气体清单编制指南 (provincial greenhouse-gas inventory guide), GB/T 46053-2025
fuel_year: 2025
substances:
  - id: electricity
    name: {zh: 电力, en: Electricity}
    aliases: [电, 峰电, 谷电, 平电, 尖峰电, 发电, 网电, 市电, 电能, 用电, 耗电, 下网电, 电网电, 电网电力, 国网电, 工业电, 动力电, 交流电, 绿电, 绿色电力, 火电, power, electric power, grid power, grid electricity, mains electricity]
    carrier: {kind: power, kgce: 0.1229, per: kWh, source: &calorific GB/T 2589-2020 (calorific equivalent)}
  - {id: solar_power, form_of: electricity, name: {zh: 光伏发电, en: Solar power}, aliases: [光伏, 光伏电, 光伏电力, 太阳能发电, PV power]}
  - {id: solar_thermal_power, form_of: electricity, name: {zh: 光热发电, en: Concentrated solar power}}
  - {id: wind_power, form_of: electricity, name: {zh: 风力发电, en: Wind power}, aliases: [风电]}
  - {id: hydropower, form_of: electricity, name: {zh: 水力发电, en: Hydropower}, aliases: [水电电力]}
  - {id: nuclear_power, form_of: electricity, name: {zh: 核能发电, en: Nuclear power}, aliases: [核电]}
  - {id: biomass_power, form_of: electricity, name: {zh: 生物质发电, en: Biomass power}, aliases: [生物质电, 生物质电力]}
  - {id: coal_power, form_of: electricity, name: {zh: 燃煤发电, en: Coal power}, aliases: [煤电]}
  - {id: gas_power, form_of: electricity, name: {zh: 燃气发电, en: Gas power}, aliases: [气电]}
  - id: heat
    name: {zh: 热力, en: Heat}
    aliases: [热, 热能, 供热, 热水, 集中供热, hot water, district heat]
    carrier: {kind: heat, kgce: 0.03412, per: MJ, source: *calorific}
  - id: steam
    form_of: heat
    name: {zh: 蒸汽, en: Steam}
    aliases: [水蒸气, 水蒸汽, 蒸气, 汽, 生蒸汽]
    carrier: {kind: heat, source: "none by mass, since it depends on the pressure"}
  - id: total
    name: {zh: 综合能耗, en: Total energy}
    aliases: [总能耗, 综合能源消费量, 综合能源消耗量]
    carrier: {kind: total, kgce: 1, per: kgce, source: the plant's own sum}
  - id: coal
    name: {zh: 煤, en: Coal}
    aliases: [煤炭, 硬煤, 燃煤, 动力煤, 煤粉, 粉煤, 块煤, 褐煤, hard coal, brown coal, lignite]
    flow: resource
    carrier: {id: raw_coal, name: {zh: 原煤, en: Raw coal}, kind: fuel, kgce: 0.7143, per: kg, source: &gb2589 GB/T 2589-2020}
    fuel: {per: t, gigajoules: 20.908, carbon: 0.02637, oxidation: 0.94}
  - id: washed_coal
    form_of: coal
    name: {zh: 洗精煤, en: Washed coal}
    aliases: [精煤]
    carrier: {kind: fuel, kgce: 0.9000, per: kg, source: *gb2589}
  - id: anthracite
    form_of: coal
    name: {zh: 无烟煤, en: Anthracite}
    aliases: [白煤]
    # Raw coal's coefficient would understate it by a fifth.
    carrier: {kind: fuel, kgce: 0.9110, per: kg, source: "26.7 GJ/t, GB/T 46053-2025"}
    fuel: {per: t, gigajoules: 26.7, carbon: 0.02749, oxidation: 0.94}
  - id: bituminous_coal
    form_of: coal
    name: {zh: 一般烟煤, en: Bituminous coal}
    aliases: [烟煤]
    fuel: {per: t, gigajoules: 19.5701, carbon: 0.02618, oxidation: 0.93}
  - id: coke
    name: {zh: 焦炭, en: Coke}
    aliases: [焦碳, 冶金焦]
    carrier: {kind: fuel, kgce: 0.9714, per: kg, source: *gb2589}
    fuel: {per: t, gigajoules: 28.435, carbon: 0.02950, oxidation: 0.93}
  - id: crude_oil
    name: {zh: 石油, en: Crude oil}
    aliases: [oil, petroleum]
    flow: resource
    carrier: {name: {zh: 原油, en: Crude oil}, kind: fuel, kgce: 1.4286, per: kg, source: &gb21343 GB 21343-2023 annex}
    fuel: {per: t, gigajoules: 41.816, carbon: 0.02010, oxidation: 0.98}
  - id: fuel_oil
    name: {zh: 燃料油, en: Fuel oil}
    aliases: [重油, heavy fuel oil]
    carrier: {kind: fuel, kgce: 1.4286, per: kg, source: *gb2589}
    fuel: {per: t, gigajoules: 41.816, carbon: 0.02110, oxidation: 0.98}
  - id: gasoline
    name: {zh: 汽油, en: Gasoline}
    aliases: [petrol]
    carrier: {kind: fuel, kgce: 1.4714, per: kg, source: *gb2589}
    fuel: {per: t, gigajoules: 43.070, carbon: 0.01890, oxidation: 0.98}
  - id: kerosene
    name: {zh: 煤油, en: Kerosene}
    carrier: {kind: fuel, kgce: 1.4714, per: kg, source: *gb2589}
    fuel: {per: t, gigajoules: 43.070, carbon: 0.01960, oxidation: 0.98}
  - id: diesel
    name: {zh: 柴油, en: Diesel}
    aliases: [轻柴油, diesel oil]
    carrier: {kind: fuel, kgce: 1.4571, per: kg, source: *gb2589}
    fuel: {per: t, gigajoules: 42.652, carbon: 0.02020, oxidation: 0.98}
  - id: lpg
    name: {zh: 液化石油气, en: Liquefied petroleum gas}
    aliases: [液化气]
    carrier: {kind: fuel, kgce: 1.7143, per: kg, source: *gb2589}
    fuel: {per: t, gigajoules: 50.179, carbon: 0.01720, oxidation: 0.98}
  - id: natural_gas
    name: {zh: 天然气, en: Natural gas}
    # The carbon disulfide texts count the unconventional gases as natural gas (clause 1).
    aliases: [煤层气, 页岩气, 油田气, 气田气, 煤制天然气, 非常规天然气, 压缩天然气, 天燃气, 管道气, 管道燃气, NG, CNG, coalbed methane, shale gas]
    cas: [8006-14-2]
    flow: resource
    density: 0.7174
    carrier: {kind: fuel, kgce: 1.3300, per: m³, lowest: 1.1000, source: *gb2589}
    fuel: {per: 万m³, gigajoules: 389.31, carbon: 0.01530, oxidation: 0.99}
  - id: lng
    form_of: natural_gas
    name: {zh: 液化天然气, en: Liquefied natural gas}
    aliases: [液态天然气]
    carrier: {kind: fuel, kgce: 1.7572, per: kg, source: *gb2589}
  - id: refinery_gas
    name: {zh: 炼厂干气, en: Refinery gas}
    carrier: {kind: fuel, kgce: 1.5714, per: kg, source: *gb21343}
    fuel: {per: t, gigajoules: 45.998, carbon: 0.01820, oxidation: 0.98}
  - id: coke_oven_gas
    name: {zh: 焦炉煤气, en: Coke oven gas}
    aliases: [焦炉气]
    carrier: {kind: fuel, kgce: 0.6143, per: m³, lowest: 0.5714, source: *gb21343}
  - id: hydrogen
    name: {zh: 氢气, en: Hydrogen}
    aliases: [氢, H2, 纯氢, 高纯氢, 煤制氢, 煤制氢气]
    cas: [1333-74-0]
    density: 0.0899  # The pure gases' densities are molar mass over 22.414 L/mol.
    carbon_free: true
    carrier: {kind: fuel, kgce: 0.3329, per: m³, source: &gb29436 GB 29436-2023 annex}
  - id: methanol
    name: {zh: 甲醇, en: Methanol}
    aliases: [精甲醇, 木醇, CH3OH, methyl alcohol]
    cas: [67-56-1]
    carrier: {kind: fuel, kgce: 0.6794, per: kg, source: *gb29436}
  - id: water
    name: {zh: 水, en: Water}
    aliases: [H2O, 新鲜水, 淡水, 自来水, 用水, 耗水, 取水, 供水, 清水, 一次水, 工业水, 生产水, 工艺水, 原水, 地表水, 地下水, 河水, 井水, 补水, 补充水, 循环水补水, 冷却水补水, 锅炉补水, fresh water, tap water, mains water, raw water, process water, groundwater, surface water]
    cas: [7732-18-5]
    flow: resource
    density: 1000
    carrier: {id: new_water, name: {zh: 新水, en: New water}, kind: water, kgce: 0.2571, per: t, source: *gb21343}
  - {id: domestic_water, form_of: water, density: 1000, name: {zh: 生活用水, en: Domestic water}, aliases: [生活水, 办公用水, 生活办公用水, 办公生活用水, 饮用水, 绿化用水, 食堂用水], marks: [生活, domestic]}
  - {id: reused_water, density: 1000, name: {zh: 重复利用水, en: Reused water}, aliases: [回用水, 复用水, 中水, 再生水, 回收水, 冷凝水, 冷凝水回用, 中水回用, recycled water]}
  - id: softened_water
    part_of: water
    name: {zh: 软化水, en: Softened water}
    aliases: [软水]
    density: 1000
    carrier: {kind: water, kgce: 0.4857, per: t, source: *gb21343}
  - id: deaerated_water
    part_of: water
    name: {zh: 除氧水, en: Deaerated water}
    density: 1000
    carrier: {kind: water, kgce: 0.9714, per: t, source: *gb21343}
  - {id: demineralised_water, part_of: water, density: 1000, name: {zh: 脱盐水, en: Demineralised water}, aliases: [除盐水, 去离子水, 纯水, deionised water]}
  - id: circulating_water
    name: {zh: 循环水, en: Circulating water}
    aliases: [循环冷却水, 冷却水, 冷却循环水, 循环用水]
    density: 1000
    carrier: {kind: water, kgce: 0.143, per: t, source: *gb21343}
  - id: compressed_air
    name: {zh: 压缩空气, en: Compressed air}
    aliases: [仪表空气, 仪表风, 工厂风, instrument air]
    carrier: {kind: medium, kgce: 0.0400, per: m³, source: *gb21343}
  - id: oxygen
    name: {zh: 氧气, en: Oxygen}
    aliases: [O2, 纯氧]
    cas: [7782-44-7]
    density: 1.428
    carrier: {kind: medium, kgce: 0.4000, per: m³, source: *gb21343}
  - {id: liquid_oxygen, form_of: oxygen, name: {zh: 液氧, en: Liquid oxygen}, aliases: [液态氧气, 液体氧气]}
  - id: nitrogen
    name: {zh: 氮气, en: Nitrogen}
    aliases: [N2, 高纯氮]
    cas: [7727-37-9]
    density: 1.250
    carrier: {kind: medium, kgce: 0.6714, per: m³, source: "GB 21343-2023 annex, as a main product (0.4000 as a by-product)"}
  - {id: liquid_nitrogen, form_of: nitrogen, name: {zh: 液氮, en: Liquid nitrogen}, aliases: [液态氮气, 液体氮气]}
  # No default: these need the plant's own heating value.
  - {id: semi_coke, name: {zh: 兰炭, en: Semi-coke}}
  - {id: coal_tar, name: {zh: 煤焦油, en: Coal tar}}
  - {id: petroleum_coke, name: {zh: 石油焦, en: Petroleum coke}}
  - {id: coal_gas, name: {zh: 煤气, en: Coal gas}, aliases: [发生炉煤气, 水煤气]}
  - {id: biogas, name: {zh: 沼气, en: Biogas}}
  - {id: biomass, name: {zh: 生物质燃料, en: Biomass fuel}, aliases: [生物质, 生物质颗粒, 生物质成型燃料]}
  - {id: biodiesel, name: {zh: 生物柴油, en: Biodiesel}}
