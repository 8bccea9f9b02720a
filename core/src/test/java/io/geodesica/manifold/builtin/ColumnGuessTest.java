package io.geodesica.manifold.builtin;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.BadInputException;
import io.geodesica.TextTable;
import io.geodesica.analysis.BasePoint;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.CoordinateColumns;
import io.geodesica.analysis.KarcherMeanAnalysis;
import io.geodesica.analysis.LinearizedPgaAnalysis;
import io.geodesica.analysis.PgaSettings;
import io.geodesica.analysis.Results;
import io.geodesica.analysis.RowSettings;
import io.geodesica.analysis.UnusableRows;
import io.geodesica.manifold.geometry.Manifold;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnGuessTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      globe             | id,Longitude,Latitude                 | Latitude,Longitude
      globe             | lng,lat,population                    | lat,lng
      globe             | depth,long_deg,lat_deg                | lat_deg,long_deg
      globe             | decimalLongitude,decimalLatitude,year | decimalLatitude,decimalLongitude
      globe             | Longitude (E),Latitude (N),n          | Latitude (N),Longitude (E)
      globe             | to_lat,to_lon,LAT,LON                 | LAT,LON
      globe             | x,y                                   | y,x
      globe             | a,b                                   | a,b
      sphere(2)         | id,nz,ny,nx                           | nx,ny,nz
      euclidean(2)      | x,y,z                                 | x,y
      euclidean(3)      | id,V1,V2,V3                           | V1,V2,V3
      quaternions       | t,x,y,z,qx,qy,qz,qw                   | qw,qx,qy,qz
      quaternions-xyzw  | t,rot.w,rot.x,rot.y,rot.z             | rot.x,rot.y,rot.z,rot.w
      quaternions       | t,q0,q1,q2,q3                         | q0,q1,q2,q3
      rotation-matrices | m00,m10,m20,m01,m11,m21,m02,m12,m22   | m00,m01,m02,m10,m11,m12,m20,m21,m22
      spd(3)            | ix,iy,Dxx,Dyy,Dzz,Dxy,Dxz,Dyz         | Dxx,Dxy,Dxz,Dyy,Dyz,Dzz
      spd(3)            | c11,c21,c22,c31,c32,c33               | c11,c21,c31,c22,c32,c33
      spd(2)            | id,s1_1,s1_2,s2_2                     | s1_1,s1_2,s2_2
      spd(2)            | id,s1_1,s1_2,s2_1,s2_2                | s1_1,s1_2,s2_1,s2_2
      spd(2)            | a,b,c,d                               | a,b,c,d
      planar-shapes(3)  | age,X1,X2,X3,Y1,Y2,Y3                 | X1,Y1,X2,Y2,X3,Y3
      planar-shapes(3)  | id,lm01_x,lm01_y,lm02_x,lm02_y,lm03_x,lm03_y | lm01_x,lm01_y,lm02_x,lm02_y,lm03_x,lm03_y
      shapes-3d(3)      | Sx,Sy,Sz,Tx,Ty,Tz,Nx,Ny,Nz            | Sx,Sy,Sz,Tx,Ty,Tz,Nx,Ny,Nz
      shapes-3d(3)      | age,x1,x2,x3,y1,y2,y3,z1,z2,z3        | x1,y1,z1,x2,y2,z2,x3,y3,z3
      planar-shapes(3)  | X1,X2,X3,X4,X5,X6                     | X1,X2,X3,X4,X5,X6
      euler-degrees(ZYX) | x,y,z,roll,pitch,yaw                 | yaw,pitch,roll
      euler-degrees(ZXY) | Xrotation,Yrotation,Zrotation,t      | Zrotation,Xrotation,Yrotation
      euler-degrees(ZXZ) | x,y,phi1,Phi,phi2                    | phi1,Phi,phi2
      rotation-vectors  | x,y,z,rx,ry,rz                        | rx,ry,rz
      correlations(3)   | id,r12,r23,r13                        | r12,r13,r23
      correlations(3)   | id,FC1,FC2,FC3                        | FC1,FC2,FC3
      correlations(2)   | id,c11,c12,c21,c22                    | c11,c12,c21,c22
      grassmann(3, 2)   | u11,u21,u31,u12,u22,u32               | u11,u12,u21,u22,u31,u32
      poses             | t,R11,R12,R13,R21,R22,R23,R31,R32,R33,x,y,z | R11,R12,R13,x,R21,R22,R23,y,R31,R32,R33,z
      torus(2)          | residue,psi,phi                       | phi,psi
      globe * positive  | depth,lon,lat                         | lat,lon,depth
      spd(2)^2          | a11,a12,a21,a22,b11,b12,b21,b22       | a11,a12,a21,a22,b11,b12,b21,b22
      quaternions^2     | t,hip_x,hip_y,hip_z,hip_w,knee_x,knee_y,knee_z,knee_w | hip_w,hip_x,hip_y,hip_z,knee_w,knee_x,knee_y,knee_z
      euclidean(3) * quaternions | t,qx,qy,qz,qw,tx,ty,tz       | tx,ty,tz,qw,qx,qy,qz
      euclidean(2) * positive * sphere(1)^2 | x,y,r,ux,uy,vx,vy | x,y,r,ux,uy,vx,vy
      """)
  void columnsAreFoundAsPeopleNameThem(String expression, String header, String expected) {
    List<String> found = guess(expression, header);
    assertThat(found).containsExactly(expected.split(","));
    Manifold format = builtIn(expression).manifold().withColumns(found.size()).orElseThrow();
    assertThat(format.conventions().orElseThrow().isOutOfOrder(found)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      globe            | from_lat,from_lon,to_lat,to_lon
      globe            | id,lat
      globe            | lon,phi
      globe            | x,y,z
      quaternions      | quat_x,quat_y,quat_z,quat_real
      planar-shapes(3) | x1,y1,x2,y2,x3,y3,x4,y4
      planar-shapes(3) | x1,y1,z1,x2,y2,z2,x3,y3,z3
      planar-shapes(3) | x1,y1,z1,x2,y2,z2
      spd(2)           | dxx,dxy,dxz,dyy,dyz,dzz
      spd(2)           | s1_1,s1_2,s1_3,s2_2,s2_3,s3_3
      spd(3)           | id,s1_1,s1_2,s2_1,s2_2,n
      sphere(3)        | x1,x2,x3,x4,x5
      positive          | value1,value2
      shapes-3d(4)      | x1,y1,x2,y2,x3,y3,x4,y4,x5,y5,x6,y6
      correlations(4)   | dxx,dxy,dxz,dyy,dyz,dzz
      grassmann(3, 2)   | u11,u12,u13,u21,u22,u23
      """)
  void aDoubtfulGuessIsRefused(String expression, String header) {
    assertThatThrownBy(() -> guess(expression, header))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Choose the columns");
  }

  @Test
  void aSizeThatFitsIsSuggested() {
    assertThatThrownBy(() -> guess("simplex(3)", "sand,silt,clay"))
        .hasMessageEndingWith("They would fit simplex(2).");
    assertThatThrownBy(() -> guess("planar-shapes(3)", "id,x1,y1,x2,y2,x3,y3,x4,y4"))
        .hasMessageEndingWith("They would fit planar-shapes(4).");
    assertThatThrownBy(() -> guess("poses", "time,tx,ty,tz,qx,qy,qz,qw"))
        .hasMessageContaining("They would fit euclidean(3) * quaternions");
  }

  @Test
  void aChosenOrderIsKeptButQuestioned() {
    RowSettings swapped = new RowSettings(List.of("lon", "lat"), null, UnusableRows.FAIL, 0.01);
    Results mean =
        Results.of(
            new KarcherMeanAnalysis(swapped, null),
            builtIn("globe"),
            TextTable.of("lat,lon\n50,10"));
    assertThat(mean.mean()).containsExactly(new double[] {10, 50}, within(1e-12));
    assertThat(mean.warnings()).singleElement().asString().contains("change their order");
  }

  @Test
  void aBasePointMayHaveOtherNames() {
    PgaSettings settings =
        new PgaSettings(
            RowSettings.DEFAULT, 1, BasePoint.in(TextTable.of("longitude,latitude\n10,50")));
    Results pga =
        Results.of(
            new LinearizedPgaAnalysis(settings),
            builtIn("globe"),
            TextTable.of("lat,lon\n51,10\n49,10"));
    assertThat(pga.matrix("base-point", "lat|lon")[0])
        .containsExactly(new double[] {50, 10}, within(1e-12));
    assertThat(pga.number("components", "Direction (north)")).isCloseTo(1, within(1e-12));
  }

  @Test
  void vectorsOfAProductHaveDistinctNames() {
    assertThat(
            builtIn("globe^2 * positive")
                .manifold()
                .vectorCoordinates(List.of("a", "b", "c", "d", "depth")))
        .containsExactly("north_1", "east_1", "north_2", "east_2", "depth");
  }

  private static List<String> guess(String expression, String header) {
    return CoordinateColumns.guess(
        builtIn(expression),
        Arrays.stream(header.split(","))
            .map(name -> new Column(name, Column.Type.NUMBER))
            .toList());
  }
}
