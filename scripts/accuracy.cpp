// Judges kurs's exact legs on WGS 84 against 33 digits; scripts/accuracy runs it.
//   accuracy 1|4 COUNT   prints random legs of that problem
//   accuracy 1|4         reads their solutions, and prints how far off they are
#include <quadmath.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <random>
#include <vector>

using Quad = __float128;
const Quad radian = M_PIq / 180, radius = 6378137, flattening = 1 / 298.257223563Q, e2 = flattening * (2 - flattening);
const double mile = 1852, longest = 10000, highest = 80;

Quad curvature(Quad lat) { return radius * (1 - e2) / powq(1 - e2 * sinq(lat) * sinq(lat), 1.5Q); }
Quad parts(Quad lat) { return asinhq(tanq(lat)) - sqrtq(e2) * atanhq(sqrtq(e2) * sinq(lat)); }

// The meridian arc is the integral of the curvature's Fourier series, whose terms are found by sampling.
Quad arc(Quad lat) {
  const int terms = 14, samples = 64;
  static const std::vector<Quad> series = [] {
    std::vector<Quad> c(terms);
    for (int k = 0; k < terms; k++)
      for (int i = 0; i < samples; i++) c[k] += curvature(M_PIq * i / samples) * cosq(2 * k * M_PIq * i / samples) / samples;
    return c;
  }();
  Quad sum = series[0] * lat;
  for (int k = 1; k < terms; k++) sum += series[k] * sinq(2 * k * lat) / k;
  return sum;
}

struct Leg { Quad lat1, lat2, dlon, course, metres; };  // angles in radians

Leg inverse(Quad lat1, Quad lat2, Quad dlon) {
  Quad course = atan2q(dlon, parts(lat2) - parts(lat1));
  return {lat1, lat2, dlon, course, (arc(lat2) - arc(lat1)) / cosq(course)};
}

Leg direct(Quad lat1, Quad course, Quad metres) {
  Quad goal = arc(lat1) + metres * cosq(course), lat2 = goal / radius;
  for (int i = 0; i < 5; i++) lat2 += (goal - arc(lat2)) / curvature(lat2);
  return {lat1, lat2, (parts(lat2) - parts(lat1)) * tanq(course), course, metres};
}

void draw(bool isDirect, int count) {
  std::mt19937_64 random(1);
  std::uniform_real_distribution<double> lat(-highest, highest), lon(-180, 180);
  puts(isDirect ? "lat1,lon1,course,dist" : "lat1,lon1,lat2,lon2");
  while (count > 0) {
    double lat1 = lat(random), lon1 = lon(random), lat2 = lat(random), lon2 = lon(random);
    Leg leg = inverse(lat1 * radian, lat2 * radian, remainderq(Quad(lon2) - lon1, 360) * radian);
    if (leg.metres > longest * mile) continue;
    double course = fmodq(leg.course / radian + 360, 360), dist = leg.metres / mile;
    printf("%.17f,%.17f,%.17f,%.17f\n", lat1, lon1, isDirect ? course : lat2, isDirect ? dist : lon2);
    count--;
  }
}

// Errors are those of one figure, as lengths in nanometres.
struct Errors {
  const char* name;
  std::vector<double> all;
  double floor = 0;  // the worst that a correctly rounded result is off

  void add(double got, Quad want, Quad metresPerUnit) {
    all.push_back(fabsq(got - want) * metresPerUnit * 1e9);
    floor = std::max<double>(floor, fabsq(double(want) - want) * metresPerUnit * 1e9);
  }
  void print() {
    std::sort(all.begin(), all.end());
    printf("%-8s %zu legs, nm: median %.1f, 99 %% %.1f, worst %.1f; rounding alone %.1f\n", name, all.size(),
           all[all.size() / 2], all[all.size() * 99 / 100], all.back(), floor);
  }
};

void judge(bool isDirect) {
  Errors first{isDirect ? "lat2" : "course"}, second{isDirect ? "dlon" : "dist"};
  double lat1, lon1, lat2, lon2, dlon, course, dist;
  if (scanf("%*s") != 0) exit(1);  // the header
  while (scanf("%lf,%lf,%lf,%lf,%lf,%lf,%lf", &lat1, &lon1, &lat2, &lon2, &dlon, &course, &dist) == 7) {
    if (isDirect) {
      Leg want = direct(lat1 * radian, course * radian, Quad(dist) * mile);
      first.add(lat2, want.lat2 / radian, radius * radian);
      second.add(dlon, want.dlon / radian, radius * radian * cosq(want.lat2));
    } else {
      Leg want = inverse(lat1 * radian, lat2 * radian, remainderq(Quad(lon2) - lon1, 360) * radian);
      first.add(course, fmodq(want.course / radian + 360, 360), want.metres * radian);
      second.add(dist, want.metres / mile, mile);
    }
  }
  first.print();
  second.print();
}

int main(int count, char** arguments) {
  bool isDirect = atoi(arguments[1]) == 1;
  if (count > 2) draw(isDirect, atoi(arguments[2]));
  else judge(isDirect);
}
