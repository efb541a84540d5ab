# Bundled data sets, in groups that share a source. The figures were read from public transcriptions of the documents
# named, not from the official originals. A combustion data set for each fuel is made from the list of substances.
# A group with `derive` also gives, for each member, a set that has the named set's other flows in proportion to CO₂.
groups:
  - source: 生态环境部公告 2025 年第 47 号 (Ministry of Ecology and Environment, notice 2025 no. 47)
    year: 2023
    per: 1 kWh
    substance: electricity
    derive: thermal-power-cn-2019
    excludes: &grid
      zh: 仅含发电的 CO₂；不含其他排放、燃料消耗及燃料开采。
      en: CO₂ from generation only; no other emissions, no fuels and no fuel extraction.
    datasets:
      - {id: grid-cn-2023, name: {zh: 全国电网电力 2023, en: China grid electricity 2023}, flows: {CO2: 0.5306 kg}}
      - {id: grid-beijing-2023, province: beijing, name: {zh: 北京电网电力 2023, en: Beijing grid electricity 2023}, flows: {CO2: 0.5554 kg}}
      - {id: grid-tianjin-2023, province: tianjin, name: {zh: 天津电网电力 2023, en: Tianjin grid electricity 2023}, flows: {CO2: 0.6796 kg}}
      - {id: grid-hebei-2023, province: hebei, name: {zh: 河北电网电力 2023, en: Hebei grid electricity 2023}, flows: {CO2: 0.6516 kg}}
      - {id: grid-shanxi-2023, province: shanxi, name: {zh: 山西电网电力 2023, en: Shanxi grid electricity 2023}, flows: {CO2: 0.6634 kg}}
      - {id: grid-inner-mongolia-2023, province: inner-mongolia, name: {zh: 内蒙古电网电力 2023, en: Inner Mongolia grid electricity 2023}, flows: {CO2: 0.6479 kg}}
      - {id: grid-liaoning-2023, province: liaoning, name: {zh: 辽宁电网电力 2023, en: Liaoning grid electricity 2023}, flows: {CO2: 0.4878 kg}}
      - {id: grid-jilin-2023, province: jilin, name: {zh: 吉林电网电力 2023, en: Jilin grid electricity 2023}, flows: {CO2: 0.4671 kg}}
      - {id: grid-heilongjiang-2023, province: heilongjiang, name: {zh: 黑龙江电网电力 2023, en: Heilongjiang grid electricity 2023}, flows: {CO2: 0.5229 kg}}
      - {id: grid-shanghai-2023, province: shanghai, name: {zh: 上海电网电力 2023, en: Shanghai grid electricity 2023}, flows: {CO2: 0.5737 kg}}
      - {id: grid-jiangsu-2023, province: jiangsu, name: {zh: 江苏电网电力 2023, en: Jiangsu grid electricity 2023}, flows: {CO2: 0.5827 kg}}
      - {id: grid-zhejiang-2023, province: zhejiang, name: {zh: 浙江电网电力 2023, en: Zhejiang grid electricity 2023}, flows: {CO2: 0.4974 kg}}
      - {id: grid-anhui-2023, province: anhui, name: {zh: 安徽电网电力 2023, en: Anhui grid electricity 2023}, flows: {CO2: 0.6553 kg}}
      - {id: grid-fujian-2023, province: fujian, name: {zh: 福建电网电力 2023, en: Fujian grid electricity 2023}, flows: {CO2: 0.4211 kg}}
      - {id: grid-jiangxi-2023, province: jiangxi, name: {zh: 江西电网电力 2023, en: Jiangxi grid electricity 2023}, flows: {CO2: 0.5836 kg}}
      - {id: grid-shandong-2023, province: shandong, name: {zh: 山东电网电力 2023, en: Shandong grid electricity 2023}, flows: {CO2: 0.6191 kg}}
      - {id: grid-henan-2023, province: henan, name: {zh: 河南电网电力 2023, en: Henan grid electricity 2023}, flows: {CO2: 0.5897 kg}}
      - {id: grid-hubei-2023, province: hubei, name: {zh: 湖北电网电力 2023, en: Hubei grid electricity 2023}, flows: {CO2: 0.4044 kg}}
      - {id: grid-hunan-2023, province: hunan, name: {zh: 湖南电网电力 2023, en: Hunan grid electricity 2023}, flows: {CO2: 0.4976 kg}}
      - {id: grid-guangdong-2023, province: guangdong, name: {zh: 广东电网电力 2023, en: Guangdong grid electricity 2023}, flows: {CO2: 0.4419 kg}}
      - {id: grid-guangxi-2023, province: guangxi, name: {zh: 广西电网电力 2023, en: Guangxi grid electricity 2023}, flows: {CO2: 0.4476 kg}}
      - {id: grid-hainan-2023, province: hainan, name: {zh: 海南电网电力 2023, en: Hainan grid electricity 2023}, flows: {CO2: 0.3648 kg}}
      - {id: grid-chongqing-2023, province: chongqing, name: {zh: 重庆电网电力 2023, en: Chongqing grid electricity 2023}, flows: {CO2: 0.5581 kg}}
      - {id: grid-sichuan-2023, province: sichuan, name: {zh: 四川电网电力 2023, en: Sichuan grid electricity 2023}, flows: {CO2: 0.1564 kg}}
      - {id: grid-guizhou-2023, province: guizhou, name: {zh: 贵州电网电力 2023, en: Guizhou grid electricity 2023}, flows: {CO2: 0.5683 kg}}
      - {id: grid-yunnan-2023, province: yunnan, name: {zh: 云南电网电力 2023, en: Yunnan grid electricity 2023}, flows: {CO2: 0.1333 kg}}
      - {id: grid-shaanxi-2023, province: shaanxi, name: {zh: 陕西电网电力 2023, en: Shaanxi grid electricity 2023}, flows: {CO2: 0.6335 kg}}
      - {id: grid-gansu-2023, province: gansu, name: {zh: 甘肃电网电力 2023, en: Gansu grid electricity 2023}, flows: {CO2: 0.4471 kg}}
      - {id: grid-qinghai-2023, province: qinghai, name: {zh: 青海电网电力 2023, en: Qinghai grid electricity 2023}, flows: {CO2: 0.1796 kg}}
      - {id: grid-ningxia-2023, province: ningxia, name: {zh: 宁夏电网电力 2023, en: Ningxia grid electricity 2023}, flows: {CO2: 0.6187 kg}}
      - {id: grid-xinjiang-2023, province: xinjiang, name: {zh: 新疆电网电力 2023, en: Xinjiang grid electricity 2023}, flows: {CO2: 0.6021 kg}}
  - source: 生态环境部公告 2024 年第 33 号 (Ministry of Ecology and Environment, notice 2024 no. 33)
    year: 2022
    per: 1 kWh
    substance: electricity
    excludes: *grid
    datasets:
      - {id: grid-cn-2022, name: {zh: 全国电网电力 2022, en: China grid electricity 2022}, flows: {CO2: 0.5366 kg}}
      - {id: grid-beijing-2022, province: beijing, name: {zh: 北京电网电力 2022, en: Beijing grid electricity 2022}, flows: {CO2: 0.5580 kg}}
      - {id: grid-tianjin-2022, province: tianjin, name: {zh: 天津电网电力 2022, en: Tianjin grid electricity 2022}, flows: {CO2: 0.7041 kg}}
      - {id: grid-hebei-2022, province: hebei, name: {zh: 河北电网电力 2022, en: Hebei grid electricity 2022}, flows: {CO2: 0.7252 kg}}
      - {id: grid-shanxi-2022, province: shanxi, name: {zh: 山西电网电力 2022, en: Shanxi grid electricity 2022}, flows: {CO2: 0.7096 kg}}
      - {id: grid-inner-mongolia-2022, province: inner-mongolia, name: {zh: 内蒙古电网电力 2022, en: Inner Mongolia grid electricity 2022}, flows: {CO2: 0.6849 kg}}
      - {id: grid-liaoning-2022, province: liaoning, name: {zh: 辽宁电网电力 2022, en: Liaoning grid electricity 2022}, flows: {CO2: 0.5626 kg}}
      - {id: grid-jilin-2022, province: jilin, name: {zh: 吉林电网电力 2022, en: Jilin grid electricity 2022}, flows: {CO2: 0.4932 kg}}
      - {id: grid-heilongjiang-2022, province: heilongjiang, name: {zh: 黑龙江电网电力 2022, en: Heilongjiang grid electricity 2022}, flows: {CO2: 0.5368 kg}}
      - {id: grid-shanghai-2022, province: shanghai, name: {zh: 上海电网电力 2022, en: Shanghai grid electricity 2022}, flows: {CO2: 0.5849 kg}}
      - {id: grid-jiangsu-2022, province: jiangsu, name: {zh: 江苏电网电力 2022, en: Jiangsu grid electricity 2022}, flows: {CO2: 0.5978 kg}}
      - {id: grid-zhejiang-2022, province: zhejiang, name: {zh: 浙江电网电力 2022, en: Zhejiang grid electricity 2022}, flows: {CO2: 0.5153 kg}}
      - {id: grid-anhui-2022, province: anhui, name: {zh: 安徽电网电力 2022, en: Anhui grid electricity 2022}, flows: {CO2: 0.6782 kg}}
      - {id: grid-fujian-2022, province: fujian, name: {zh: 福建电网电力 2022, en: Fujian grid electricity 2022}, flows: {CO2: 0.4092 kg}}
      - {id: grid-jiangxi-2022, province: jiangxi, name: {zh: 江西电网电力 2022, en: Jiangxi grid electricity 2022}, flows: {CO2: 0.5752 kg}}
      - {id: grid-shandong-2022, province: shandong, name: {zh: 山东电网电力 2022, en: Shandong grid electricity 2022}, flows: {CO2: 0.6410 kg}}
      - {id: grid-henan-2022, province: henan, name: {zh: 河南电网电力 2022, en: Henan grid electricity 2022}, flows: {CO2: 0.6058 kg}}
      - {id: grid-hubei-2022, province: hubei, name: {zh: 湖北电网电力 2022, en: Hubei grid electricity 2022}, flows: {CO2: 0.4364 kg}}
      - {id: grid-hunan-2022, province: hunan, name: {zh: 湖南电网电力 2022, en: Hunan grid electricity 2022}, flows: {CO2: 0.4900 kg}}
      - {id: grid-guangdong-2022, province: guangdong, name: {zh: 广东电网电力 2022, en: Guangdong grid electricity 2022}, flows: {CO2: 0.4403 kg}}
      - {id: grid-guangxi-2022, province: guangxi, name: {zh: 广西电网电力 2022, en: Guangxi grid electricity 2022}, flows: {CO2: 0.4044 kg}}
      - {id: grid-hainan-2022, province: hainan, name: {zh: 海南电网电力 2022, en: Hainan grid electricity 2022}, flows: {CO2: 0.4184 kg}}
      - {id: grid-chongqing-2022, province: chongqing, name: {zh: 重庆电网电力 2022, en: Chongqing grid electricity 2022}, flows: {CO2: 0.5227 kg}}
      - {id: grid-sichuan-2022, province: sichuan, name: {zh: 四川电网电力 2022, en: Sichuan grid electricity 2022}, flows: {CO2: 0.1404 kg}}
      - {id: grid-guizhou-2022, province: guizhou, name: {zh: 贵州电网电力 2022, en: Guizhou grid electricity 2022}, flows: {CO2: 0.4989 kg}}
      - {id: grid-yunnan-2022, province: yunnan, name: {zh: 云南电网电力 2022, en: Yunnan grid electricity 2022}, flows: {CO2: 0.1073 kg}}
      - {id: grid-shaanxi-2022, province: shaanxi, name: {zh: 陕西电网电力 2022, en: Shaanxi grid electricity 2022}, flows: {CO2: 0.6558 kg}}
      - {id: grid-gansu-2022, province: gansu, name: {zh: 甘肃电网电力 2022, en: Gansu grid electricity 2022}, flows: {CO2: 0.4772 kg}}
      - {id: grid-qinghai-2022, province: qinghai, name: {zh: 青海电网电力 2022, en: Qinghai grid electricity 2022}, flows: {CO2: 0.1567 kg}}
      - {id: grid-ningxia-2022, province: ningxia, name: {zh: 宁夏电网电力 2022, en: Ningxia grid electricity 2022}, flows: {CO2: 0.6423 kg}}
      - {id: grid-xinjiang-2022, province: xinjiang, name: {zh: 新疆电网电力 2022, en: Xinjiang grid electricity 2022}, flows: {CO2: 0.6231 kg}}
  - source: 生态环境部公告 2024 年第 12 号 (Ministry of Ecology and Environment, notice 2024 no. 12)
    year: 2021
    per: 1 kWh
    substance: electricity
    excludes: *grid
    datasets:
      - {id: grid-cn-2021, name: {zh: 全国电网电力 2021, en: China grid electricity 2021}, flows: {CO2: 0.5568 kg}}
  - source: TianGong LCA database (天工数据库)
    licence: MIT
    year: 2019
    per: 1 kWh
    substance: electricity
    excludes:
      zh: 仅含火电厂的排放和燃料（火电占电网的 69.6%）；不含其他电源、燃料开采及输电损耗。
      en: Emissions and fuels of thermal plants only (69.6% of the mix); no other generation, fuel extraction or grid losses.
    datasets:
      - id: grid-cn-2019
        name: {zh: 全国电网电力 2019（含大气污染物和燃料）, en: China grid electricity 2019 with air pollutants and fuels}
        inputs: {thermal-power-cn-2019: 0.696 kWh}
      - id: thermal-power-cn-2019
        name: {zh: 全国火力发电 2019, en: China thermal power 2019}
        flows: {CO2: 0.8341 kg, SO2: 142.2 mg, NOx: 227.0 mg, particulates: 29.0 mg, coal: 0.3937 kg, natural_gas: 0.0075 kg}
  - source: GB/T 32151.10-2023
    year: 2023
    per: 1 GJ
    substance: heat
    derive: thermal-power-cn-2019
    excludes: {zh: 仅含 CO₂；不含其他排放及燃料消耗。, en: CO₂ only; no other emissions and no fuels.}
    datasets:
      - {id: heat-cn, name: {zh: 外购热力（蒸汽、热水）, en: Purchased heat (steam or hot water)}, flows: {CO2: 0.11 t}}
  - source: GB/T 51366-2019, E.0.1
    year: 2019
    per: 1 t·km
    excludes:
      zh: 仅含温室气体，其 CO₂ 当量记作 CO₂；不含大气污染物及燃料消耗。
      en: Greenhouse gases only, their CO₂ equivalent booked as CO₂; no air pollutants and no fuels.
    datasets:
      - {id: truck-diesel-2t, name: {zh: 货运：轻型柴油货车 2t, en: Freight by light diesel truck 2 t}, flows: {CO2: 0.286 kg}}
      - {id: truck-diesel-8t, name: {zh: 货运：中型柴油货车 8t, en: Freight by medium diesel truck 8 t}, flows: {CO2: 0.179 kg}}
      - {id: truck-diesel-10t, name: {zh: 货运：重型柴油货车 10t, en: Freight by heavy diesel truck 10 t}, flows: {CO2: 0.162 kg}}
      - {id: truck-diesel-18t, name: {zh: 货运：重型柴油货车 18t, en: Freight by heavy diesel truck 18 t}, flows: {CO2: 0.129 kg}}
      - {id: truck-diesel-30t, name: {zh: 货运：重型柴油货车 30t, en: Freight by heavy diesel truck 30 t}, flows: {CO2: 0.078 kg}}
      - {id: truck-diesel-46t, name: {zh: 货运：重型柴油货车 46t, en: Freight by heavy diesel truck 46 t}, flows: {CO2: 0.057 kg}}
      - {id: truck-gasoline-8t, name: {zh: 货运：中型汽油货车 8t, en: Freight by medium gasoline truck 8 t}, flows: {CO2: 0.115 kg}}
      - {id: truck-gasoline-10t-18t, name: {zh: 货运：重型汽油货车 10t/18t, en: Freight by heavy gasoline truck 10 or 18 t}, flows: {CO2: 0.104 kg}}
      - {id: rail-average, name: {zh: 货运：铁路(中国市场平均), en: Freight by rail (Chinese average)}, flows: {CO2: 0.010 kg}}
      - {id: rail-electric, name: {zh: 货运：电力机车, en: Freight by electric train}, flows: {CO2: 0.010 kg}}
      - {id: rail-diesel, name: {zh: 货运：内燃机车, en: Freight by diesel train}, flows: {CO2: 0.011 kg}}
      - {id: ship-tanker-2000t, name: {zh: 货运：液货船 2000t, en: Freight by tanker ship 2000 t}, flows: {CO2: 0.019 kg}}
      - {id: ship-bulk-2500t, name: {zh: 货运：干散货船 2500t, en: Freight by bulk ship 2500 t}, flows: {CO2: 0.015 kg}}
      - {id: ship-container-200teu, name: {zh: 货运：集装箱船 200TEU, en: Freight by container ship 200 TEU}, flows: {CO2: 0.012 kg}}
  - source: &definition 按定义，购入量即资源量；年份为收录年份 (by definition; the year is that of this entry)
    year: 2026
    per: 1 t
    substance: coal
    excludes: &bare
      zh: 仅含资源本身；不含开采、加工、运输及燃烧。
      en: The resource itself only; no extraction, processing, transport or combustion.
    datasets:
      - {id: resource-coal, name: {zh: 煤（仅资源量）, en: Coal (resource content only)}, flows: {coal: 1 t}}
  - source: *definition
    year: 2026
    per: 1 t
    substance: crude_oil
    excludes: *bare
    datasets:
      - {id: resource-crude-oil, name: {zh: 石油（仅资源量）, en: Crude oil (resource content only)}, flows: {crude_oil: 1 t}}
  - source: *definition
    year: 2026
    per: 1 m³
    substance: natural_gas
    excludes: *bare
    datasets:
      - {id: resource-natural-gas, name: {zh: 天然气（仅资源量）, en: Natural gas (resource content only)}, flows: {natural_gas: 1 m³}}
