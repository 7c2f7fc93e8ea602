// Package columns declares the columns that tables of several kinds share, and reads a problem from a row.
package columns

import (
	"strings"

	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/loxodrome"
)

const (
	latNames      = "lat latitude breite breitengrad latitud latitudine phi"
	lonNames      = "lon long lng longitude lange laenge langengrad laengengrad longitud longitudine lambda"
	positionNames = "position pos coordinates coordinate coords koordinaten latlon latlong latlng wkt"

	startTags = "0 1 a start from von dep departure origin abfahrt abfahrts left load loading pol"
	endTags   = "2 b end to nach arr arrival dest destination ziel ankunft ankunfts arrived discharge pod 1"
)

// Here is the place of a row that has only one.
var Here = tablein.Place{
	Lat:  &tablein.Field{Key: "lat", Type: tablein.Latitude, Names: latNames, Weak: "y n north nord south", Loose: true},
	Lon:  &tablein.Field{Key: "lon", Type: tablein.Longitude, Names: lonNames, Weak: "x e o w east ost west ouest", Loose: true},
	Both: &tablein.Field{Key: "position", Type: tablein.Position, Names: positionNames, Weak: "lonlat longlat lnglat location", Fits: hasDigit},
}

// Start and End are the places of a problem.
var (
	Start = Tagged("1", startTags)
	End   = Tagged("2", endTags)
)

// Tagged returns a place whose names have one of some words beside them, and whose keys have a suffix.
func Tagged(suffix, tags string) tablein.Place {
	return tablein.Place{
		Lat:  &tablein.Field{Key: "lat" + suffix, Type: tablein.Latitude, Names: latNames + " y", Tags: tags},
		Lon:  &tablein.Field{Key: "lon" + suffix, Type: tablein.Longitude, Names: lonNames + " x", Tags: tags},
		Both: &tablein.Field{Key: "position" + suffix, Type: tablein.Position, Names: positionNames + " location port locode", Tags: tags},
	}
}

// Elements are the four elements of a leg, in the order of notation.Element.
var Elements = [4]*tablein.Field{DLat, DLon, Course, Dist}

// The fields.
var (
	DLat = &tablein.Field{
		Key: "dlat", Type: tablein.DLat,
		Names: "dlat deltalat difflat dlatitude deltalatitude differenceoflatitude latitudedifference breitenunterschied breitendifferenz dphi df",
	}
	DLon = &tablein.Field{
		Key: "dlon", Type: tablein.DLon,
		Names: "dlon dlong dlo dlng deltalon difflon difflong dlongitude deltalongitude differenceoflongitude longitudedifference " +
			"langenunterschied laengenunterschied langendifferenz dlambda dl",
	}
	Course = &tablein.Field{
		Key: "course", Type: tablein.Course, Noise: "rechtweisender rhumb line",
		Names: "course kurs rwk crs cse co cn cog kug bearing azimuth", Weak: "mwk mgk",
	}
	Dist = &tablein.Field{
		Key: "dist", Type: tablein.Distance,
		Names: "dist distance distanz entfernung strecke", Weak: "nm nmi miles sm seemeilen km leglength lange",
	}
	Earth = &tablein.Field{Key: "earth", Type: tablein.Word, Names: "earth erde ellipsoid"}
	// Method is also what a survey calls its gear.
	Method = &tablein.Field{Key: "method", Type: tablein.Word, Weak: "method methode verfahren", Fits: isMethod}
	Choose = &tablein.Field{Key: "choose", Type: tablein.Word, Names: "choose wahl"}
	ID     = &tablein.Field{Key: "id", Type: tablein.Text, Names: "id exercise aufgabe", Noise: "no nr number"}
	Name   = &tablein.Field{
		Key: "name", Type: tablein.Text, Loose: true, ByContent: true,
		Names: "name waypointname wpname wptname stationname sitename portname wegpunktname towaypoint",
		Weak: "waypoint wegpunkt nom nombre nome naam navn bezeichnung ort place mark label title point punkt station stationid ident " +
			"wpt wp site location description beschreibung to destination from",
	}
)

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

func isMethod(text string) bool {
	_, err := loxodrome.ParseMethod(text)
	return err == nil
}

// Model returns what a row says of the earth and the method.
func Model(row *tablein.Row) model.Model {
	return model.Model{Earth: row.Text(Earth), Method: row.Text(Method)}
}
