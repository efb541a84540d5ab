# What `burned: true` adds: CO₂ = heating value (GJ) × carbon (t/GJ) × oxidation × 44/12.
# General defaults, not the chemical sector's own table, read from public transcriptions.
fuel_source: 省级温室气体清单编制指南 (provincial greenhouse-gas inventory guide), GB/T 46053-2025
fuel_year: 2025
fuels:
  - {id: raw_coal, name: {zh: 原煤, en: Raw coal}, aliases: [煤, coal], per: t, gigajoules: 20.908, carbon: 0.02637, oxidation: 0.94}
  - {id: coke, name: {zh: 焦炭, en: Coke}, per: t, gigajoules: 28.435, carbon: 0.02950, oxidation: 0.93}
  - {id: crude_oil, name: {zh: 原油, en: Crude oil}, per: t, gigajoules: 41.816, carbon: 0.02010, oxidation: 0.98}
  - {id: fuel_oil, name: {zh: 燃料油, en: Fuel oil}, per: t, gigajoules: 41.816, carbon: 0.02110, oxidation: 0.98}
  - {id: gasoline, name: {zh: 汽油, en: Gasoline}, aliases: [petrol], per: t, gigajoules: 43.070, carbon: 0.01890, oxidation: 0.98}
  - {id: kerosene, name: {zh: 煤油, en: Kerosene}, per: t, gigajoules: 43.070, carbon: 0.01960, oxidation: 0.98}
  - {id: diesel, name: {zh: 柴油, en: Diesel}, per: t, gigajoules: 42.652, carbon: 0.02020, oxidation: 0.98}
  - {id: lpg, name: {zh: 液化石油气, en: Liquefied petroleum gas}, per: t, gigajoules: 50.179, carbon: 0.01720, oxidation: 0.98}
  - {id: refinery_gas, name: {zh: 炼厂干气, en: Refinery gas}, per: t, gigajoules: 45.998, carbon: 0.01820, oxidation: 0.98}
  - {id: natural_gas, name: {zh: 天然气, en: Natural gas}, aliases: [燃料天然气], per: 万m³, gigajoules: 389.31, carbon: 0.01530, oxidation: 0.99}
  - {id: anthracite, name: {zh: 无烟煤, en: Anthracite}, per: t, gigajoules: 26.7, carbon: 0.02749, oxidation: 0.94}
  - {id: bituminous_coal, name: {zh: 一般烟煤, en: Bituminous coal}, aliases: [烟煤], per: t, gigajoules: 19.5701, carbon: 0.02618, oxidation: 0.93}
