// The work of BenchmarkInverse and BenchmarkDirect, done by GeographicLib's series
// solver. Prints the nanoseconds that each takes for one leg.
#include <GeographicLib/Rhumb.hpp>
#include <chrono>
#include <iostream>
#include <random>
#include <vector>

struct Leg { double lat1, lon1, lat2, lon2; };

template <class Solve> double nanoseconds(const std::vector<Leg>& legs, Solve solve) {
  volatile double kept;
  auto start = std::chrono::steady_clock::now();
  for (const Leg& leg : legs) kept = solve(leg);
  std::chrono::duration<double, std::nano> spent = std::chrono::steady_clock::now() - start;
  return spent.count() / legs.size();
}

int main() {
  std::mt19937_64 random(1);
  std::uniform_real_distribution<double> lat(-80, 80), lon(-180, 180);
  std::vector<Leg> legs(500000);
  for (Leg& leg : legs) leg = {lat(random), lon(random), lat(random), lon(random)};

  const GeographicLib::Rhumb wgs84(6378137, 1 / 298.257223563, false);
  double x, y;
  double inverse = nanoseconds(legs, [&](Leg l) { wgs84.Inverse(l.lat1, l.lon1, l.lat2, l.lon2, x, y); return x + y; });
  double direct = nanoseconds(legs, [&](Leg l) { wgs84.Direct(l.lat1 / 2, l.lon1, l.lon2, 1e6, x, y); return x + y; });
  std::cout << inverse << ' ' << direct << '\n';
}
