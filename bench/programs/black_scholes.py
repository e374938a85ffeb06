"""Prices 50,000 European call options in each of 1,000 scenarios of the spot price."""

import numpy as np
from scipy.special import ndtr

random = np.random.default_rng(1)
strike = random.uniform(50, 150, 50_000)
years = random.uniform(0.1, 3, strike.size)
volatility = random.uniform(0.1, 0.6, strike.size)
rate = 0.03


def value_of_book(spot: float) -> float:
    spread = volatility * np.sqrt(years)
    d1 = (np.log(spot / strike) + rate * years) / spread + spread / 2
    return float(np.sum(spot * ndtr(d1) - strike * np.exp(-rate * years) * ndtr(d1 - spread)))


print(f"{np.mean([value_of_book(spot) for spot in np.linspace(80, 120, 1000)]):.4f}")
