"""An invented plant's year: its MES posts each month, and its ERP, laboratory and EHS department their own parts.

python examples/post_a_year.py [URL]      # with GREENDESIGN_KEY set, once the service has keys
"""

import os
import sys
import uuid

import httpx

# Output, fresh water, reused water and wastewater in t; electricity in 万kWh; steam in GJ.
MONTHS = {
    1: (4500, 4000, 67000, 2700, 36, 8000),
    2: (0, 0, 0, 0, 0, 0),  # A shutdown posts 0.
    3: (4500, 3900, 67000, 2700, 36, 7900),
    4: (4600, 3800, 69000, 2750, 37, 7900),
    5: (4600, 3800, 69000, 2750, 37, 7800),
    6: (4500, 3900, 68000, 2700, 36, 7600),
    7: (4500, 4100, 68000, 2750, 37, 7500),
    8: (4500, 4100, 68000, 2750, 37, 7500),
    9: (4600, 3900, 69000, 2750, 36, 7700),
    10: (4600, 2100, 69000, 2750, 36, 7900),  # A leak has been mended.
    11: (4600, 2000, 68000, 2700, 36, 8100),
    12: (4500, 2000, 68000, 2700, 36, 8100),
}
SOURCES = {
    "erp": {  # With no months, these are the whole year's.
        "figures": {
            "output": "5 万t",
            "potassium_nitrate": 20300,
            "sodium_nitrate": 30600,
            "solid_waste_generated": 190,
            "solid_waste_disposed": 190,
        },
    },
    "lab-01": {"indicators": {"exhaust_particulates": 11.8, "fugitive_ammonia": 0.3, "heavy_metals": "<5"}},
    "lab-07": {"indicators": {"exhaust_particulates": 16.2, "arsenic": "<1", "mercury": "ND(0.05)"}},
    "ehs": {
        "requirements": {f"5.1.{number}": True for number in range(1, 12)},
        "lca_report": {"reference": "LCA-2026-003"},
    },
}


def mes(month: int) -> dict[str, object]:
    output, fresh, reused, wastewater, electricity, steam = MONTHS[month]
    return {
        "months": [month],
        "figures": {"output": output, "fresh_water": fresh, "reused_water": reused, "wastewater": wastewater},
        "energy": [{"carrier": "电力", "amount": f"{electricity} 万kWh"}, {"carrier": "蒸汽", "amount": f"{steam} GJ"}],
    }


def main(url: str = "http://127.0.0.1:8000") -> None:
    key = os.environ.get("GREENDESIGN_KEY")
    with httpx.Client(base_url=url, headers={"Authorization": f"Bearer {key}"} if key else {}) as service:
        service.put(
            "/products/MS-4060", json={"name": "熔盐 40:60", "standard": "molten-salt", "edition": "2021"}
        ).raise_for_status()
        year = "/products/MS-4060/years/2025"
        for month in MONTHS:
            service.put(f"{year}/sources/mes-{month:02}", json=mes(month)).raise_for_status()  # Safe to repeat.
            for row in service.get(year).json()["to_date"]:
                if row["on_track"] is False and row["remaining_months"]:
                    shown = row["display"]
                    print(
                        f"month {month}: {row['id']} is {shown['value']} against {shown['limit']};",
                        f"the rest of the year must average {shown['remaining_average']}",
                    )
        for source, document in SOURCES.items():
            service.put(f"{year}/sources/{source}", json=document).raise_for_status()
            print(f"after {source}: {len(service.get(year).json()['missing'])} things missing")
        # Send the same Idempotency-Key again if the reply is lost.
        reply = service.post(f"{year}/assess", headers={"Idempotency-Key": str(uuid.uuid4())}).raise_for_status()
        print(reply.json()["verdict"], reply.headers["Location"])


if __name__ == "__main__":
    main(*sys.argv[1:])
