#include "support/holed_plates.h"

#include <QString>

#include <cmath>

namespace facetry::test {

QByteArray holedPlates(int plates, int holesInEach) {
    QString positions;
    int corners = 0;
    const auto square = [&](double x, double y, int z, double side) {
        QString ring;
        for (const auto& [right, up] : {std::pair(0, 0), {1, 0}, {1, 1}, {0, 1}}) {
            positions += QString("%1 %2 %3 ").arg(x + right * side).arg(y + up * side).arg(z);
            ring += QString::number(corners++) + ' ';
        }
        return ring;
    };
    const auto cells = static_cast<int>(std::ceil(std::sqrt(holesInEach)));
    QString polygons;
    for (int plate = 0; plate < plates; ++plate) {
        polygons += "<ph><p>" + square(0, 0, plate, cells) + "</p>";
        for (int hole = 0; hole < holesInEach; ++hole) {
            const std::div_t cell = std::div(hole, cells);
            polygons += "<h>" + square(cell.rem + 0.25, cell.quot + 0.25, plate, 0.5) + "</h>";
        }
        polygons += "</ph>";
    }
    return QString("<?xml version='1.0'?><COLLADA version='1.4.1'><library_geometries><geometry id='g'><mesh>"
                   "<source id='p'><float_array id='a' count='%1'>%2</float_array><technique_common>"
                   "<accessor source='#a' count='%3' stride='3'><param name='X'/><param name='Y'/><param name='Z'/>"
                   "</accessor></technique_common></source><vertices id='v'><input semantic='POSITION' source='#p'/>"
                   "</vertices><polygons count='%4'><input semantic='VERTEX' source='#v' offset='0'/>%5</polygons>"
                   "</mesh></geometry></library_geometries><library_visual_scenes><visual_scene id='s'><node id='n'>"
                   "<instance_geometry url='#g'/></node></visual_scene></library_visual_scenes>"
                   "<scene><instance_visual_scene url='#s'/></scene></COLLADA>")
        .arg(QString::number(3 * corners), positions, QString::number(corners), QString::number(plates), polygons)
        .toUtf8();
}

} // namespace facetry::test
