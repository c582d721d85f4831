<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<extra-provenance>Model-translated: not reviewed by a native speaker.</extra-provenance>
<context>
    <name>TaperKrig</name>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>a day</source>
        <translation>un día</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>one unit</source>
        <translation>una unidad</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>Time: '{field}', from {first} to {last}</source>
        <translation>Tiempo: '{field}', de {first} a {last}</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>Height or depth: '{field}', from {first} to {last}</source>
        <translation>Altura o profundidad: '{field}', de {first} a {last}</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>Against the ground, {step} counts as {length}</source>
        <translation>Respecto al terreno, {step} equivale a {length}</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>Against the ground, {step} counts as {short} at short scales and {long} at long ones</source>
        <translation>Respecto al terreno, {step} equivale a {short} en las escalas cortas y a {long} en las largas</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>A station's own offset</source>
        <translation>Desfase propio de una estación</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>A hole's own offset</source>
        <translation>Desfase propio de un sondeo</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>The pattern that lasts</source>
        <translation>Patrón que persiste</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>The pattern at all depths</source>
        <translation>Patrón común a todas las profundidades</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>What all places share at one time</source>
        <translation>Parte común a todos los lugares en un mismo momento</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>What all places share at one depth</source>
        <translation>Parte común a todos los lugares a una misma profundidad</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>{part}: SD {sd}</source>
        <translation>{part}: desviación estándar {sd}</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>Covariates whose coefficient changes with '{field}': {names}</source>
        <translation>Covariables cuyo coeficiente cambia con '{field}': {names}</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>Range in time</source>
        <translation>Alcance en el tiempo</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>Range in height or depth</source>
        <translation>Alcance en altura o profundidad</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>{title}: over {lag}, with half of the change within {half}</source>
        <translation>{title}: más de {lag}, con la mitad del cambio en {half}</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>{title}: {lag}, with half of the change within {half}</source>
        <translation>{title}: {lag}, con la mitad del cambio en {half}</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>years</source>
        <translation>años</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>days</source>
        <translation>días</translation>
    </message>
    <message>
        <location filename="../core/analysis/barrier_effects.py"/>
        <source>Barriers: they lengthen no path near the points</source>
        <translation>Barreras: no alargan ningún camino cerca de los puntos</translation>
    </message>
    <message>
        <location filename="../core/analysis/barrier_effects.py"/>
        <source>{share:.0%} at {length}</source>
        <translation>{share:.0%} a {length}</translation>
    </message>
    <message>
        <location filename="../core/analysis/barrier_effects.py"/>
        <source>Barriers: the share of the variation that they stop is {shares}</source>
        <translation>Barreras: la proporción de la variación que detienen es del {shares}</translation>
    </message>
    <message>
        <location filename="../core/analysis/barrier_effects.py"/>
        <source>The points show no clear sign that the barriers matter, so these shares are rough</source>
        <translation>Los puntos no muestran claramente que las barreras importen, así que estas proporciones son aproximadas</translation>
    </message>
    <message>
        <location filename="../core/analysis/classes.py"/>
        <source>Classes, with their points: {classes}</source>
        <translation>Clases, con sus puntos: {classes}</translation>
    </message>
    <message>
        <location filename="../core/analysis/classes.py"/>
        <source>The likeliest class is right at {right:.0%} of {points:,} held-out points, where the probabilities promise {right_expected:.0%}, and the commonest class alone would give {right_by_shares:.0%}. The Brier score is {brier:.3f}, against {brier_by_shares:.3f} for the classes' shares alone.</source>
        <translation>La clase más probable acierta en el {right:.0%} de {points:,} puntos excluidos, cuando las probabilidades prometen el {right_expected:.0%} y la clase más común por sí sola daría el {right_by_shares:.0%}. La puntuación de Brier es {brier:.3f}, frente a {brier_by_shares:.3f} con solo las proporciones de las clases.</translation>
    </message>
    <message>
        <location filename="../core/analysis/classes.py"/>
        <source>Observed \ predicted</source>
        <translation>Observado \ predicho</translation>
    </message>
    <message>
        <location filename="../core/analysis/comparison.py"/>
        <source>The method {method} is left out. {reason}</source>
        <translation>Se omite el método {method}. {reason}</translation>
    </message>
    <message>
        <location filename="../core/analysis/covariates.py"/>
        <source>distance to the shore</source>
        <translation>distancia a la orilla</translation>
    </message>
    <message>
        <location filename="../core/analysis/covariates.py"/>
        <source>Covariate {name}: {share:.0%} of the covariates' effect</source>
        <translation>Covariable {name}: {share:.0%} del efecto de las covariables</translation>
    </message>
    <message>
        <location filename="../core/analysis/covariates.py"/>
        <source>Covariates: no clear effect</source>
        <translation>Covariables: ningún efecto claro</translation>
    </message>
    <message>
        <location filename="../core/analysis/covariates.py"/>
        <source>The other covariates ({count:,}): {share:.0%} together</source>
        <translation>Las demás covariables ({count:,}): {share:.0%} en conjunto</translation>
    </message>
    <message>
        <location filename="../core/analysis/covariates.py"/>
        <source>; a typical value goes from {low} at {at_low} to {high} at {at_high}</source>
        <translation>; un valor típico va de {low} en {at_low} a {high} en {at_high}</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>{error} (RMSE)</source>
        <translation>{error} (RMSE)</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>{error} (RMSE; half the errors are under {median})</source>
        <translation>{error} (RMSE; la mitad de los errores son menores que {median})</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>{share} ({transformed} on the {transform} scale)</source>
        <translation>{share} ({transformed} en la escala {transform})</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>The typical error on the map is {error}, the share of the variance explained is {share}, and {inside:,} of {points:,} held-out points ({coverage:.0%}) fell inside their 95% interval.</source>
        <translation>El error habitual en el mapa es de {error}, la proporción de varianza explicada es del {share}, y {inside:,} de los {points:,} puntos apartados ({coverage:.0%}) quedaron dentro de su intervalo del 95 %.</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>Without the lone values ({count:,}) the error is {error}, and the share {share}.</source>
        <translation>Sin los valores aislados ({count:,}), el error es de {error} y la proporción del {share}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>Without the covariates the error is {error}, so they gain {gain:.0%}.</source>
        <translation>Sin las covariables el error es {error}, así que aportan una mejora del {gain:.0%}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>These figures flatter this method, whose functions were chosen with the held-out points. Validate it by folds.</source>
        <translation>Estas cifras son optimistas para este método, cuyas funciones se eligieron con los puntos apartados. Valídelo por particiones.</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>The map is little better than the shares of the classes: they are too mixed, or the points are too far apart. More points or a covariate may help.</source>
        <translation>El mapa apenas mejora las proporciones de las clases: están demasiado mezcladas, o los puntos están demasiado separados. Más puntos o una covariable pueden ayudar.</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>The map is little better than the mean of the values: the points are too noisy, or too far from most of the map. More points or a covariate may help.</source>
        <translation>El mapa es apenas mejor que la media de los valores: los puntos tienen demasiado ruido o están demasiado lejos de la mayor parte del mapa. Más puntos o una covariable pueden ayudar.</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>That holds among the points. Many of these results lie farther out, where the errors are larger, as the standard deviation shows.</source>
        <translation>Eso vale entre los puntos. Muchos de estos resultados quedan más lejos, donde los errores son mayores, como muestra la desviación estándar.</translation>
    </message>
    <message>
        <location filename="../core/analysis/range_guard.py"/>
        <source>{count:,} of the {total:,} predictions are far outside the data's range of {low} to {high}, and reach {value} at {place}. Check that place, the {trend}, the {transform} and any covariates.</source>
        <translation>{count:,} de las {total:,} predicciones quedan muy fuera del rango de los datos, de {low} a {high}, y alcanzan {value} en {place}. Revise ese lugar, {trend}, {transform} y las covariables.</translation>
    </message>
    <message>
        <location filename="../core/analysis/range_guard.py"/>
        <source>{count:,} of the map's {total:,} cells are far outside the data's range of {low} to {high}. They lie between {first} and {last}, and reach {value} at {place}. Check the {trend}, the {transform} and any covariates, or blank the cells far from the points with {distance}.</source>
        <translation>{count:,} de las {total:,} celdas del mapa quedan muy fuera del rango de los datos, de {low} a {high}. Están entre {first} y {last}, y alcanzan {value} en {place}. Revise {trend}, {transform} y las covariables, o deje en blanco las celdas alejadas de los puntos con {distance}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/charts.py"/>
        <source>Distance</source>
        <translation>Distancia</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/charts.py"/>
        <source>Semivariance</source>
        <translation>Semivarianza</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/charts.py"/>
        <source>All directions, with the number of pairs</source>
        <translation>Omnidireccional, con el número de pares</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/charts.py"/>
        <source>By direction, from north</source>
        <translation>Por dirección, desde el norte</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>The classes of {field} were mapped from {points:,} points by indicator kriging, with TaperKrig {version}. One covariance served all the classes. The kriged indicators were turned into probabilities by a multinomial logit, fitted to held-out points.</source>
        <translation>Las clases de {field} se cartografiaron a partir de {points:,} puntos mediante kriging de indicadores, con TaperKrig {version}. Una misma covarianza sirvió para todas las clases. Los indicadores estimados se convirtieron en probabilidades con un logit multinomial, ajustado a puntos excluidos.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>Likeliest class</source>
        <translation>Clase más probable</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>Chance that it is wrong</source>
        <translation>Probabilidad de que sea errónea</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>1 less its probability.</source>
        <translation>1 menos su probabilidad.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>Warnings</source>
        <translation>Advertencias</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>Validation</source>
        <translation>Validación</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>Kriging report: {field}</source>
        <translation>Informe de kriging: {field}</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>This map cannot be judged, since no held-out point can test it.</source>
        <translation>Este mapa no puede evaluarse, porque ningún punto apartado permite ponerlo a prueba.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>The map tells the classes apart better than their shares alone do.</source>
        <translation>El mapa distingue las clases mejor que sus proporciones por sí solas.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>{count} others</source>
        <translation>otras {count}</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>Each one's share of all that the covariates explain. Those that go together share their effect, so one with a small share may still matter.</source>
        <translation>La parte de cada una en todo lo que explican las covariables. Las que varían juntas se reparten su efecto, así que una con poca parte aún puede importar.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>Importance</source>
        <translation>Importancia</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>Covariates</source>
        <translation>Covariables</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>A typical value as this covariate changes and the others stay, with its 95% interval.</source>
        <translation>Un valor típico cuando esta covariable cambia y las demás se mantienen, con su intervalo del 95%.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>from</source>
        <translation>desde</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>to</source>
        <translation>hasta</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>As many points lie between each dot and the next.</source>
        <translation>Hay tantas muestras entre cada punto y el siguiente.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>Like the samples</source>
        <translation>Como las muestras</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>A new combination</source>
        <translation>Una combinación nueva</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>Beyond the range, or missing</source>
        <translation>Fuera del rango, o ausente</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>On {share:.1%} of the map the covariates are unlike those of any sample. The prediction is an extrapolation there, and its standard deviation is wider.</source>
        <translation>En el {share:.1%} del mapa las covariables no se parecen a las de ninguna muestra. Allí la predicción es una extrapolación, y su desviación estándar es mayor.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>Where the covariates were not sampled</source>
        <translation>Dónde no se muestrearon las covariables</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>{count:,} values from {minimum} to {maximum}, with a median of {median}, a mean of {mean} and a standard deviation of {sd}.</source>
        <translation>{count:,} valores de {minimum} a {maximum}, con una mediana de {median}, una media de {mean} y una desviación estándar de {sd}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Outliers are left out.</source>
        <translation>Se omiten los valores atípicos.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Histogram</source>
        <translation>Histograma</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>The scale on which the values are kriged.</source>
        <translation>La escala en la que se interpolan los valores por kriging.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Histogram after the transform</source>
        <translation>Histograma tras la transformación</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Row</source>
        <translation>Fila</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Observed</source>
        <translation>Observado</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Predicted</source>
        <translation>Predicho</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Used</source>
        <translation>Usado</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>No value was set aside as an outlier.</source>
        <translation>Ningún valor se descartó como atípico.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Values set aside as outliers: {count:,}.</source>
        <translation>Valores descartados como atípicos: {count:,}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>The table lists the least expected values, given their neighbours; z is the difference in standard deviations.</source>
        <translation>La tabla muestra los valores más inesperados, dados sus vecinos; z es la diferencia, en desviaciones estándar.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Outliers</source>
        <translation>Valores atípicos</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>{chance:.0%} real</source>
        <translation>real al {chance:.0%}</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Count</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Values beyond the axis: {count:,}.</source>
        <translation>Valores fuera del eje: {count:,}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Scheme</source>
        <translation>Esquema</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>RMSE</source>
        <translation>RMSE</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>MAE</source>
        <translation>MAE</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Bias</source>
        <translation>Sesgo</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>CRPS</source>
        <translation>CRPS</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Inside the 95% interval</source>
        <translation>Dentro del intervalo del 95 %</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>RMSE without outliers</source>
        <translation>RMSE sin atípicos</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>The scheme “map” predicts each point from as far away as the map's cells lie from the data. Its scores are the ones to quote for the map as a whole.</source>
        <translation>El esquema «map» predice cada punto desde tan lejos como están de los datos las celdas del mapa. Sus puntuaciones son las que deben citarse para el conjunto del mapa.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>{count:,} points, each predicted without its own value, by the scheme “{scheme}”.</source>
        <translation>{count:,} puntos, cada uno predicho sin su propio valor, con el esquema «{scheme}».</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Crosses are outliers, at the edge if they lie beyond it.</source>
        <translation>Las cruces son valores atípicos, dibujados en el borde si quedan más allá.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>A censored value is drawn at its limit.</source>
        <translation>Un valor censurado se dibuja en su límite.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Observed against predicted</source>
        <translation>Observado frente a predicho</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Interval (%)</source>
        <translation>Intervalo (%)</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Points inside (%)</source>
        <translation>Puntos dentro (%)</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Dots under the line mean intervals that are too narrow; above it, too wide.</source>
        <translation>Los puntos bajo la línea indican intervalos demasiado estrechos; por encima, demasiado anchos.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Values at a limit or a bound lift the dots, without any fault.</source>
        <translation>Los valores en un límite o una cota elevan los puntos, sin que haya ningún fallo.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Interval calibration</source>
        <translation>Calibración de los intervalos</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>units</source>
        <translation>unidades</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>{length} at latitude {latitude}°</source>
        <translation>{length} en la latitud {latitude}°</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Dots are the samples.</source>
        <translation>Los puntos son las muestras.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Dots are {shown:,} of the {count:,} samples.</source>
        <translation>Los puntos representan {shown:,} de las {count:,} muestras.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Both maps are for {field} = {value}.</source>
        <translation>Ambos mapas corresponden a {field} = {value}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>No raster was given for {names}, so each cell takes the value of the nearest point.</source>
        <translation>No se dio un ráster para {names}, así que cada celda toma el valor del punto más cercano.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>The axes are in {crs}.</source>
        <translation>Los ejes están en {crs}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>How far a new measurement is likely to lie from the prediction.</source>
        <translation>Cuánto cabe esperar que una nueva medición se aleje de la predicción.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>How far the surface, without noise, is likely to lie from the prediction.</source>
        <translation>Cuánto cabe esperar que la superficie, sin ruido, se aleje de la predicción.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Prediction</source>
        <translation>Predicción</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Standard deviation</source>
        <translation>Desviación estándar</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Observed minus predicted at {count:,} points, by the scheme “{scheme}”. Patches of one colour would mean a pattern that the model misses.</source>
        <translation>Observado menos predicho en {count:,} puntos, con el esquema «{scheme}». Las manchas de un solo color indicarían un patrón que el modelo no capta.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Each dot is the mean of all the readings at its place.</source>
        <translation>Cada punto es la media de todas las lecturas en ese lugar.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Crosses are outliers.</source>
        <translation>Las cruces son valores atípicos.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Residuals</source>
        <translation>Residuos</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>{count} functions, each outlined at half its height.</source>
        <translation>{count} funciones, cada una trazada a media altura.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Selected basis functions</source>
        <translation>Funciones de base seleccionadas</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Dots: the data, about the trend, with their number of pairs. Line: the model. It is not fitted to the dots, which scatter widely at long distances.</source>
        <translation>Puntos: los datos, respecto a la tendencia, con su número de pares. Línea: el modelo. No se ha estimado a partir de estos puntos, que se dispersan mucho a distancias largas.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Pairs on opposite sides of a barrier may lift the dots above the line.</source>
        <translation>Los pares a ambos lados de una barrera pueden elevar los puntos por encima de la línea.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Variogram</source>
        <translation>Variograma</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Variogram by direction</source>
        <translation>Variograma por dirección</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>In degrees clockwise from north. The values are most alike along the direction that rises most slowly.</source>
        <translation>En grados desde el norte en sentido horario. Los valores se parecen más en la dirección cuya curva sube más despacio.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Variogram on the ground</source>
        <translation>Variograma sobre el terreno</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Variogram in time</source>
        <translation>Variograma en el tiempo</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Variogram in depth</source>
        <translation>Variograma en profundidad</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>There are too few points for a variogram.</source>
        <translation>Hay muy pocos puntos para un variograma.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Lag ({unit})</source>
        <translation>Separación ({unit})</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Dots: the data, about the trend, from the pairs of points that lie most nearly in this direction. Line: the model, at the same pairs.</source>
        <translation>Puntos: los datos, respecto a la tendencia, de los pares de puntos más próximos a esta dirección. Línea: el modelo, en los mismos pares.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Variogram at all scales</source>
        <translation>Variograma a todas las escalas</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Dots: the data, about the trend. Line: the model. Agreement at short distances matters most; at long ones, removing the trend lowers the dots. Distances allow for anisotropy.</source>
        <translation>Puntos: los datos, respecto a la tendencia. Línea: el modelo. El ajuste a distancias cortas es lo que más importa; a las largas, quitar la tendencia baja los puntos. Las distancias tienen en cuenta la anisotropía.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Noise</source>
        <translation>Ruido</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Shares of the model's variance over the layer. No map can predict the noise.</source>
        <translation>Partes de la varianza del modelo en la capa. Ningún mapa puede predecir el ruido.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Variance by scale</source>
        <translation>Varianza por escala</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Range {length}</source>
        <translation>Alcance {length}</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Fading to the shore</source>
        <translation>Transición hacia la orilla</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Changing coefficients</source>
        <translation>Coeficientes variables</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Tracks</source>
        <translation>Trayectorias</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Stopped by barriers</source>
        <translation>Detenido por las barreras</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Small scale</source>
        <translation>Escala pequeña</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Selected functions</source>
        <translation>Funciones seleccionadas</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Shared by all places</source>
        <translation>Común a todos los lugares</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Own offsets</source>
        <translation>Desfases propios</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Lasting pattern</source>
        <translation>Patrón persistente</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Lasso path</source>
        <translation>Trayectoria del lasso</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Functions kept</source>
        <translation>Funciones conservadas</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Held-out error</source>
        <translation>Error de validación</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Penalty</source>
        <translation>Penalización</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>A lower penalty keeps more functions. A line marks each penalty that was used.</source>
        <translation>Una penalización menor conserva más funciones. Una línea marca cada penalización usada.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/page.py"/>
        <source>Data</source>
        <translation>Datos</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The map shows the broad pattern, but explains less than half of the variation.</source>
        <translation>El mapa muestra el patrón general, pero explica menos de la mitad de la variación.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The map accounts for most of the variation in the values.</source>
        <translation>El mapa explica la mayor parte de la variación de los valores.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The map shows where the values are high and low, but not their peaks.</source>
        <translation>El mapa muestra dónde los valores son altos o bajos, pero no sus picos.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Its standard deviation is too small.</source>
        <translation>Su desviación estándar es demasiado pequeña.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Its standard deviation agrees with the errors found.</source>
        <translation>Su desviación estándar concuerda con los errores observados.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Its standard deviation is on the cautious side.</source>
        <translation>Su desviación estándar es más bien conservadora.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The 95% intervals hold {coverage:.1%} of the points, so the standard deviation and the probabilities are off. Try another {transform} or {method}.</source>
        <translation>Los intervalos del 95 % contienen el {coverage:.1%} de los puntos, así que la desviación estándar y las probabilidades no son fiables. Cambie {transform} o {method}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Points that lie more than {limit} standard deviations from their prediction: {count}. Find them in the validation's residual layer, and check them.</source>
        <translation>Puntos a más de {limit} desviaciones estándar de su predicción: {count}. Búsquelos en la capa de residuos de la validación y revíselos.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The variable {field} was mapped from {points:,} measurements by kriging, with TaperKrig {version}, which builds on the method of Romary and Desassis (2018).</source>
        <translation>La variable {field} se cartografió por kriging a partir de {points:,} mediciones, con TaperKrig {version}, que se basa en el método de Romary y Desassis (2018).</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The fitted variogram has {figures}.</source>
        <translation>El variograma ajustado presenta las siguientes características: {figures}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The map was validated by holding out points as far from the remaining data as its cells lie from the samples (Milà et al. 2022), with the covariance kept as fitted.</source>
        <translation>El mapa se validó apartando puntos tan alejados de los datos restantes como sus celdas lo están de los datos (Milà et al. 2022), sin reajustar la covarianza.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The values were kriged on the {transform} scale, to which the variogram refers, and the map gives their expected value in the original units.</source>
        <translation>Los valores se interpolaron por kriging en la escala {transform}, a la que se refiere el variograma, y el mapa da su valor esperado en las unidades originales.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Predictions were bounded below by {bound:g}.</source>
        <translation>Las predicciones se acotaron inferiormente en {bound:g}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Predictions were bounded above by {bound:g}.</source>
        <translation>Las predicciones se acotaron superiormente en {bound:g}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Values on a bound or beyond a limit ({count:,}) were treated as censored.</source>
        <translation>Los valores situados en una cota o más allá de un límite ({count:,}) se trataron como censurados.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Values that their neighbours contradicted ({count:,}) were left out of the covariance. Each was then taken as an error or as a local feature, with probabilities from the values around it.</source>
        <translation>Los valores contradichos por sus vecinos ({count:,}) se excluyeron de la covarianza. Cada uno se trató después como un error o como un rasgo local, con probabilidades obtenidas de los valores de alrededor.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Values that their neighbours contradicted ({count:,}) were given almost no weight, and were left out of the validation.</source>
        <translation>Los valores incompatibles con sus vecinos ({count:,}) recibieron un peso casi nulo y se excluyeron de la validación.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Each value was weighted by its own measurement error.</source>
        <translation>Cada valor se ponderó según su propio error de medición.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>An offset and a drift were estimated for each of {count:,} tracks, and kept out of the map.</source>
        <translation>Para cada una de las {count:,} trayectorias se estimaron un desfase y una deriva, que se excluyeron del mapa.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The mean was taken to be zero.</source>
        <translation>La media se supuso nula.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The mean was an unknown constant.</source>
        <translation>La media se supuso constante y desconocida.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The mean was a linear trend in the coordinates.</source>
        <translation>La media se modeló como una tendencia lineal en las coordenadas.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The mean was a quadratic trend in the coordinates.</source>
        <translation>La media se modeló como una tendencia cuadrática en las coordenadas.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The surface faded to {value:g} at the shore, over a fitted distance.</source>
        <translation>La superficie tendía a {value:g} en la orilla, a lo largo de una distancia ajustada.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The covariates ({names}) entered the covariance through a linear and an exponential kernel, with a fitted relevance for each.</source>
        <translation>Las covariables ({names}) entraron en la covarianza mediante un núcleo lineal y otro exponencial, con una relevancia ajustada para cada una.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The covariates ({names}) entered as an external drift.</source>
        <translation>Las covariables ({names}) se incluyeron como deriva externa.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The covariance was a single {name} model with a nugget.</source>
        <translation>La covarianza fue un único modelo de tipo {name}, con efecto pepita.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The covariance was the sum of a nugget, tapered covariances for the short scales (Furrer et al. 2006) and compactly supported functions for the longer ones, with variances estimated from the restricted likelihood.</source>
        <translation>La covarianza fue la suma de un efecto pepita, covarianzas atenuadas para las escalas cortas (Furrer et al. 2006) y funciones de soporte compacto para las más largas, con varianzas estimadas a partir de la verosimilitud restringida.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The covariance was the sum of a nugget, a tapered covariance (Furrer et al. 2006) and basis functions selected by the lasso, whose covariance was estimated by expectation-maximisation.</source>
        <translation>La covarianza fue la suma de un efecto pepita, una covarianza atenuada (Furrer et al. 2006) y funciones de base seleccionadas por el lasso, cuya covarianza se estimó por esperanza-maximización.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The covariance was the sum of a nugget and a tapered covariance (Furrer et al. 2006), fitted to the empirical variogram.</source>
        <translation>La covarianza fue la suma de un efecto pepita y una covarianza atenuada (Furrer et al. 2006), ajustados al variograma experimental.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The covariance was the sum of a nugget and a low-rank term of basis functions.</source>
        <translation>La covarianza fue la suma de un efecto pepita y un término de rango bajo formado por funciones de base.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The field {field} was a third coordinate. The covariance had parts that vary in all three, on the ground alone and in the third alone, as in a sum-metric model (Gräler et al. 2016), with the ratio between the axes fitted by scale.</source>
        <translation>El campo {field} fue una tercera coordenada. La covarianza tuvo partes que varían en las tres, solo sobre el terreno y solo en la tercera, como en un modelo suma-métrico (Gräler et al. 2016), con la relación entre los ejes ajustada por escala.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Further basis functions measured distance along paths that do not cross the barriers, with a variance of their own at each scale.</source>
        <translation>Otras funciones de base midieron la distancia por caminos que no cruzan las barreras, con una varianza propia en cada escala.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>It was cokriged with {names}, under a linear model of coregionalisation with a correlation at each scale.</source>
        <translation>Se aplicó cokriging con {names}, según un modelo lineal de corregionalización con una correlación en cada escala.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Its variances were allowed to change from place to place.</source>
        <translation>Se permitió que sus varianzas cambiaran de un lugar a otro.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Its anisotropy was allowed to change from place to place (Paciorek and Schervish 2006).</source>
        <translation>Se permitió que su anisotropía cambiara de un lugar a otro (Paciorek y Schervish 2006).</translation>
    </message>
    <message>
        <location filename="../core/analysis/scores.py"/>
        <source>The values vary by about {scale:.0e}, which is too extreme to square. Express them in another unit.</source>
        <translation>La variación de los valores es del orden de {scale:.0e}, una magnitud demasiado extrema para elevarla al cuadrado. Expréselos en otra unidad.</translation>
    </message>
    <message>
        <location filename="../core/analysis/scores.py"/>
        <source>RMSE {rmse:.4g}, MAE {mae:.4g}, bias {bias:.3g}, CRPS {crps:.4g}; the 95% interval holds {coverage:.1%} of {points:,} points</source>
        <translation>RMSE {rmse:.4g}, MAE {mae:.4g}, sesgo {bias:.3g}, CRPS {crps:.4g}; el intervalo del 95 % contiene el {coverage:.1%} de {points:,} puntos</translation>
    </message>
    <message>
        <location filename="../core/analysis/scores.py"/>
        <source>{scores}. Outliers among them: {count:,}; without those the RMSE is {rmse:.4g}</source>
        <translation>{scores}. Atípicos entre ellos: {count:,}; sin estos el RMSE es {rmse:.4g}</translation>
    </message>
    <message>
        <location filename="../core/analysis/scores.py"/>
        <source>Whole stations were held out, with all their readings.</source>
        <translation>Se excluyeron estaciones enteras, con todas sus lecturas.</translation>
    </message>
    <message>
        <location filename="../core/analysis/scores.py"/>
        <source>Whole holes or profiles were held out, with all their samples.</source>
        <translation>Se excluyeron sondeos o perfiles enteros, con todas sus muestras.</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>none</source>
        <translation>ninguna</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>constant</source>
        <translation>constante</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>linear</source>
        <translation>lineal</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>quadratic</source>
        <translation>cuadrática</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>{field}: {points} points at {locations} locations, method {method}</source>
        <translation>{field}: {points} puntos en {locations} ubicaciones, método {method}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Trend: {trend}</source>
        <translation>Tendencia: {trend}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>nugget {nugget}, and no sill within the data: it is still rising at {distance}</source>
        <translation>efecto pepita {nugget}, sin meseta en la extensión de los datos (la semivarianza sigue creciendo a {distance})</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>nugget {nugget}, partial sill {sill}</source>
        <translation>efecto pepita {nugget}, meseta parcial {sill}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>{major} toward {azimuth}° and {minor} across</source>
        <translation>{major} en la dirección {azimuth}° y {minor} en la perpendicular</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>nugget {nugget}, partial sill {sill}, range {range}</source>
        <translation>efecto pepita {nugget}, meseta parcial {sill}, alcance {range}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Variogram of the classes, in shares of their variance: {figures}</source>
        <translation>Variograma de las clases, en proporciones de su varianza: {figures}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Variogram: {figures}</source>
        <translation>Variograma: {figures}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Variogram, on the {transform} scale: {figures}</source>
        <translation>Variograma, en la escala {transform}: {figures}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Anisotropy: at short scales {short}; from a range of {range} on, {broad}</source>
        <translation>Anisotropía: a escalas cortas, {short}; a partir de un alcance de {range}, {broad}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Anisotropy: {stretch}</source>
        <translation>Anisotropía: {stretch}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Shore: the value there is {value:g}, and the surface is half way from it at {length}</source>
        <translation>Orilla: allí el valor es {value:g}, y la superficie está a medio camino a {length}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Tracks: {count:,}, with offsets of SD {offset} and drifts of SD {drift}, which stay out of the map</source>
        <translation>Trayectorias: {count:,}, con desfases de desviación estándar {offset} y derivas de desviación estándar {drift}, que quedan fuera del mapa</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Covariance model: {name}, with partial sill {sill} and range parameter {range}</source>
        <translation>Modelo de covarianza: {name}, con meseta parcial {sill} y parámetro de alcance {range}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Short scales, up to {range}: SD {sd}</source>
        <translation>Escalas cortas, hasta {range}: desviación estándar {sd}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Longer scales: basis functions from {first} up (sizes: {count})</source>
        <translation>Escalas más largas: funciones de base a partir de {first} (tamaños: {count})</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Selected basis functions: {count}</source>
        <translation>Funciones de base seleccionadas: {count}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>variance</source>
        <translation>varianza</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>nugget</source>
        <translation>efecto pepita</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>anisotropy</source>
        <translation>anisotropía</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Varies from place to place: {names}</source>
        <translation>Varía de un lugar a otro: {names}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>The variance changes with '{name}'</source>
        <translation>La varianza cambia con '{name}'</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>The covariance is fitted to {count:,} locations, as far apart as the gaps are wide. The map uses them all.</source>
        <translation>La covarianza se ajusta con {count:,} ubicaciones, tan separadas como anchos son los huecos. El mapa las usa todas.</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Covariate {name}: from the band {band}</source>
        <translation>Covariable {name}: de la banda {band}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Covariate {name}: from a band for each time or height</source>
        <translation>Covariable {name}: de una banda para cada fecha o altura</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Rows used: {conditions}</source>
        <translation>Filas usadas: {conditions}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>A simple trend explains the values: {share:.1%} of their variance</source>
        <translation>Una tendencia simple explica los valores: {share:.1%} de su varianza</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>{ratio} times longer toward {azimuth}°</source>
        <translation>{ratio} veces más larga hacia {azimuth}°</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Covariate {name}: the reference, or repeats others</source>
        <translation>Covariable {name}: la referencia, o repite otras</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Covariate {name}: {estimate:.4g} (standard error {error:.2g})</source>
        <translation>Covariable {name}: {estimate:.4g} (error estándar {error:.2g})</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Each point has its own measurement error, on top of the nugget</source>
        <translation>Cada punto tiene su propio error de medición, además de la pepita</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Values on a bound: {count:,}, taken as a mass of probability there</source>
        <translation>Valores sobre una cota: {count:,}, tomados como una masa de probabilidad en ella</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Censored values: {below:,} below a limit and {above:,} above one, used as such</source>
        <translation>Valores censurados: {below:,} bajo un límite y {above:,} sobre uno, usados como tales</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Lone values that are taken as real, narrow features: {count:,} (rows {rows})</source>
        <translation>Valores aislados tomados como rasgos reales y estrechos: {count:,} (filas {rows})</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Outliers, each an error or a small real feature: {count:,} (rows {rows})</source>
        <translation>Valores atípicos, cada uno un error o un pequeño rasgo real: {count:,} (filas {rows})</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Outliers, given almost no weight: {count:,} (rows {rows})</source>
        <translation>Valores atípicos, casi sin peso: {count:,} (filas {rows})</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Transform: {name}, since it predicts held-out points {gain:.0%} better than none (by CRPS)</source>
        <translation>Transformación: {name}, porque predice los puntos apartados un {gain:.0%} mejor que sin transformación (según el CRPS)</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Transform: {name}, since it predicts held-out points best together with the secondary variables</source>
        <translation>Transformación: {name}, porque es la que mejor predice los puntos apartados junto con las variables secundarias</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Transform: {name}</source>
        <translation>Transformación: {name}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Transform: none, since no other predicts held-out points clearly better</source>
        <translation>Transformación: ninguna, porque ninguna otra predice claramente mejor los puntos apartados</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Transform: none, since the model's options apply to the values as they are</source>
        <translation>Transformación: ninguna, porque las opciones del modelo se aplican a los valores tal como son</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Transform: none, since held-out points cannot judge one on these values</source>
        <translation>Transformación: ninguna, porque con estos valores los puntos apartados no permiten juzgarla</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Bounds: lower {low}, upper {high}, since the values end there</source>
        <translation>Cotas: inferior {low}, superior {high}, porque los valores terminan ahí</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Bounds: lower {low}, upper {high}</source>
        <translation>Cotas: inferior {low}, superior {high}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Gain over kriging alone: {gain:.0%} of the RMSE, as each value is left out in turn</source>
        <translation>Mejora sobre el kriging solo: {gain:.0%} del RMSE, apartando cada valor por turno</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>{count:,} points</source>
        <translation>{count:,} puntos</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>on the {transform} scale</source>
        <translation>en la escala {transform}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>not used, since it does not help</source>
        <translation>no se usa, porque no ayuda</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>merged with the others into one variable</source>
        <translation>fusionada con las demás en una sola variable</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>correlation {correlation:.2f} over {length}</source>
        <translation>correlación de {correlation:.2f} en {length}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Secondary variable {name}: {figures}</source>
        <translation>Variable secundaria {name}: {figures}</translation>
    </message>
    <message>
        <location filename="../core/analysis/validation.py"/>
        <source>Leave-one-out flatters this map, whose cells lie farther from the data than the points do from each other. At the cells' distances the errors are {ratio:.1f} times as large (RMSE {rmse:.4g}). Set {scheme} to map for those scores.</source>
        <translation>Dejar uno fuera favorece a este mapa, cuyas celdas están más lejos de los datos que los puntos entre sí. A las distancias de las celdas los errores son {ratio:.1f} veces mayores (RMSE {rmse:.4g}). Ponga {scheme} en map para obtener esas puntuaciones.</translation>
    </message>
    <message>
        <location filename="../core/analysis/validation.py"/>
        <source>{count:,} of the {total:,} points are tested, spread over the map.</source>
        <translation>Se prueban {count:,} de los {total:,} puntos, repartidos por el mapa.</translation>
    </message>
    <message>
        <location filename="../core/analysis/validation.py"/>
        <source>{option} is {folds}, but there are only {count} locations. Lower it.</source>
        <translation>{option} es {folds}, pero solo hay {count} ubicaciones. Reduzca el valor.</translation>
    </message>
    <message>
        <location filename="../core/analysis/validation.py"/>
        <source>{count} points are not scored: the other points say nothing of their class.</source>
        <translation>{count} puntos no se evalúan: los demás no dicen nada de su clase.</translation>
    </message>
    <message>
        <location filename="../core/analysis/validation.py"/>
        <source>No point can be predicted from the others. Add points, or use fewer classes.</source>
        <translation>Ningún punto puede predecirse a partir de los demás. Añada puntos o use menos clases.</translation>
    </message>
    <message>
        <location filename="../core/analysis/validation.py"/>
        <source>The {count:,} stations or holes are left out in {rounds} rounds.</source>
        <translation>Las {count:,} estaciones o sondeos se excluyen en {rounds} rondas.</translation>
    </message>
    <message>
        <location filename="../core/analysis/variogram.py"/>
        <source>The variogram is still rising at the longest lag, so the sill and the range only describe its slope.</source>
        <translation>El variograma sigue creciendo en la última clase de distancia, así que la meseta y el alcance solo describen su pendiente.</translation>
    </message>
    <message>
        <location filename="../core/analysis/variogram.py"/>
        <source>Some values are limits ({count:,}). The variogram takes them as measured values.</source>
        <translation>Algunos valores son límites ({count:,}). El variograma toma cada uno como si fuera un valor medido.</translation>
    </message>
    <message>
        <location filename="../core/analysis/variogram.py"/>
        <source>Every value is {value}, so there is no variogram. Check that this is the right field.</source>
        <translation>Todos los valores son {value}, así que no hay variograma. Compruebe que es el campo correcto.</translation>
    </message>
    <message>
        <location filename="../core/analysis/variogram.py"/>
        <source>Fewer than {fewest} lags hold a pair of points, so no model can be fitted. Change {max_lag}, which is {reach:g}, or add points.</source>
        <translation>Menos de {fewest} clases de distancia contienen un par de puntos, así que no puede ajustarse ningún modelo. Cambie {max_lag}, que es {reach:g}, o añada puntos.</translation>
    </message>
    <message>
        <location filename="../core/analysis/variogram.py"/>
        <source>The pairs are those of {count:,} of the {total:,} points, drawn at random.</source>
        <translation>Los pares son los de {count:,} de los {total:,} puntos, elegidos al azar.</translation>
    </message>
    <message>
        <location filename="../core/analysis/variogram.py"/>
        <source>{field}: {name} model, nugget {nugget}, partial sill {sill}, range parameter {range}</source>
        <translation>{field}: modelo {name}, efecto pepita {nugget}, meseta parcial {sill}, parámetro de alcance {range}</translation>
    </message>
    <message>
        <location filename="../core/api.py"/>
        <source>{name} must have one entry for each value.</source>
        <translation>{name} debe tener una entrada por cada valor.</translation>
    </message>
    <message>
        <location filename="../core/api.py"/>
        <source>{name} must give each column a name, as a dictionary does.</source>
        <translation>{name} debe dar un nombre a cada columna, como hace un diccionario.</translation>
    </message>
    <message>
        <location filename="../core/api.py"/>
        <source>The coordinates must have shape (n, 2) and the values (n,), but they have {coordinates} and {values}.</source>
        <translation>Las coordenadas deben tener la forma (n, 2) y los valores (n,), pero tienen {coordinates} y {values}.</translation>
    </message>
    <message>
        <location filename="../core/cli/__init__.py"/>
        <source>Stopped. Unfinished outputs were discarded.</source>
        <translation>Detenido. Se descartaron las salidas incompletas.</translation>
    </message>
    <message>
        <location filename="../core/cli/__init__.py"/>
        <source>Out of memory. Close other programs, or set --memory to what is free.</source>
        <translation>Memoria insuficiente. Cierre otros programas o ajuste --memory a la memoria libre.</translation>
    </message>
    <message>
        <location filename="../core/cli/__init__.py"/>
        <source>warning: {message}</source>
        <translation>aviso: {message}</translation>
    </message>
    <message>
        <location filename="../core/cli/__init__.py"/>
        <source>{option} needs Dask. Install it with: pip install distributed</source>
        <translation>{option} necesita Dask. Instálelo con: pip install distributed</translation>
    </message>
    <message>
        <location filename="../core/cli/__init__.py"/>
        <source>No Dask scheduler answers at {address}. Check that it runs, and the address, such as tcp://host:8786.</source>
        <translation>Ningún planificador de Dask responde en {address}. Compruebe que está en marcha y la dirección, como tcp://host:8786.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Krige a point layer to prediction and SD rasters, or to other points.</source>
        <translation>Interpolar por kriging una capa de puntos a rásteres de predicción y desviación estándar, o a otros puntos.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Fit a model to a point layer and save it.</source>
        <translation>Ajustar un modelo a una capa de puntos y guardarlo.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Make maps, risk maps, polygon means or simulations from a saved model.</source>
        <translation>Crear mapas, mapas de riesgo, medias por polígono o simulaciones a partir de un modelo guardado.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Say what a saved model holds.</source>
        <translation>Decir qué contiene un modelo guardado.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Cross-validate a saved model.</source>
        <translation>Hacer la validación cruzada de un modelo guardado.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Rank the methods by cross-validation on a point layer.</source>
        <translation>Ordenar los métodos por validación cruzada en una capa de puntos.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Give the empirical variogram of a point layer, and the model that fits it.</source>
        <translation>Dar el variograma experimental de una capa de puntos y el modelo que se le ajusta.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Write a self-contained HTML report on a saved model.</source>
        <translation>Escribir un informe HTML autónomo sobre un modelo guardado.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>{problem}. See '{command} --help'.</source>
        <translation>{problem}. Consulte '{command} --help'.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>{option} is given twice; the last one counts.</source>
        <translation>{option} aparece dos veces; cuenta la última.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>{option} is given twice, but takes one value. Run the command once for each</source>
        <translation>{option} aparece dos veces, pero admite un solo valor. Ejecute la orden una vez para cada uno</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Kriging for point layers too large for classical kriging.</source>
        <translation>Kriging para capas de puntos demasiado grandes para el kriging clásico.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>It may name its unit, as in 150km or 300ft.</source>
        <translation>Puede indicar su unidad, como en 150km o 300ft.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>A vector layer, a text table, an Excel sheet, a raster or a LAS file.</source>
        <translation>Una capa vectorial, una tabla de texto, una hoja de Excel, un ráster o un archivo LAS.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>A raster keeps its valid cells.</source>
        <translation>Un ráster conserva sus celdas válidas.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>A folder stands for all the rasters in it.</source>
        <translation>Una carpeta equivale a todos los rásteres que contiene.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>A vector layer, or a table with a column of WKT.</source>
        <translation>Una capa vectorial, o una tabla con una columna WKT.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Name one of several layers as 'FILE|layername=NAME'.</source>
        <translation>Entre varias capas, nombre una así: 'FILE|layername=NAME'.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>In the unit of the raster's CRS, or with a unit, as in 5m.</source>
        <translation>En la unidad del SRC del ráster, salvo que se indique una, como en 5m.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>For example, EPSG:4326.</source>
        <translation>Por ejemplo, EPSG:4326.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>In the raster's CRS, or else in that of the points.</source>
        <translation>En el SRC del ráster o, en su defecto, en el de los puntos.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Choices: {choices}.</source>
        <translation>Opciones: {choices}.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Default: {value}.</source>
        <translation>Por defecto: {value}.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>May be repeated.</source>
        <translation>Puede repetirse.</translation>
    </message>
    <message>
        <location filename="../core/cli/console.py"/>
        <source>error: {message}</source>
        <translation>error: {message}</translation>
    </message>
    <message>
        <location filename="../core/data/covariates.py"/>
        <source>The covariate {name} has {count} classes; the most is {most}. Group them, or use it as a number.</source>
        <translation>La covariable {name} tiene {count} clases; el máximo es {most}. Agrúpelas o úsela como número.</translation>
    </message>
    <message>
        <location filename="../core/data/covariates.py"/>
        <source>The model uses the covariate {name}. Give its values at the targets.</source>
        <translation>El modelo usa la covariable {name}. Indique sus valores en los destinos.</translation>
    </message>
    <message>
        <location filename="../core/data/covariates.py"/>
        <source>The covariate {name} was a number in the fit. Give numbers at the targets too.</source>
        <translation>La covariable {name} era un número en el ajuste. Dé números también en los puntos de destino.</translation>
    </message>
    <message>
        <location filename="../core/data/sample.py"/>
        <source>Coordinates must be numbers in two columns, x and y.</source>
        <translation>Las coordenadas deben ser números en dos columnas, x e y.</translation>
    </message>
    <message>
        <location filename="../core/data/sample.py"/>
        <source>The covariate {name} must have one value for each location.</source>
        <translation>La covariable {name} debe tener un valor por ubicación.</translation>
    </message>
    <message>
        <location filename="../core/estimator.py"/>
        <source>one of {choices}</source>
        <translation>uno de {choices}</translation>
    </message>
    <message>
        <location filename="../core/estimator.py"/>
        <source>a different column for each coordinate</source>
        <translation>una columna distinta para cada coordenada</translation>
    </message>
    <message>
        <location filename="../core/fitting/abilities/tracks.py"/>
        <source>The rows come in about {count:,} lines, each of which runs high or low against its neighbours, so the map may show stripes. If they are survey lines or passes, set {option} to a field that names them.</source>
        <translation>Las filas forman unas {count:,} líneas, cada una más alta o más baja que sus vecinas, así que el mapa puede mostrar franjas. Si son líneas de levantamiento o pasadas, indique en {option} un campo que las nombre.</translation>
    </message>
    <message>
        <location filename="../core/fitting/auto/selection.py"/>
        <source>An optional step, the selection of basis functions, needs scikit-learn and is skipped. It seldom changes the map.</source>
        <translation>Un paso opcional, la selección de funciones de base, necesita scikit-learn y se omite. Rara vez cambia el mapa.</translation>
    </message>
    <message>
        <location filename="../core/fitting/fit.py"/>
        <source>There are no points to krige. Check the layer and the field.</source>
        <translation>No hay puntos que interpolar. Compruebe la capa y el campo.</translation>
    </message>
    <message>
        <location filename="../core/fitting/fit.py"/>
        <source>{option} has no effect: the shore is farther from the points than their layer is wide. Leave it out.</source>
        <translation>{option} no tiene efecto: la orilla está más lejos de los puntos que el ancho de su capa. Quite esa opción.</translation>
    </message>
    <message>
        <location filename="../core/fitting/fit.py"/>
        <source>Kriging needs values at {fewest} or more distinct locations, and the layer has {count}. Add points, or check the field and the coordinates.</source>
        <translation>El kriging necesita valores en {fewest} o más ubicaciones distintas, y la capa tiene {count}. Añada puntos o compruebe el campo y las coordenadas.</translation>
    </message>
    <message>
        <location filename="../core/fitting/fit.py"/>
        <source>Every point is of the class '{name}', so there is nothing to map. Check that this is the right field.</source>
        <translation>Todos los puntos son de la clase '{name}', así que no hay nada que cartografiar. Compruebe que es el campo correcto.</translation>
    </message>
    <message>
        <location filename="../core/fitting/fit.py"/>
        <source>With only {count} locations the covariance is poorly known. The standard deviation allows for that, and more points would narrow it.</source>
        <translation>Con solo {count} ubicaciones la covarianza se conoce mal. La desviación estándar lo tiene en cuenta, y más puntos la reducirían.</translation>
    </message>
    <message>
        <location filename="../core/fitting/fit.py"/>
        <source>With only {count} locations the covariance is poorly known: take the standard deviation as a rough guide.</source>
        <translation>Con solo {count} ubicaciones la covarianza se conoce mal: tome la desviación estándar como orientativa.</translation>
    </message>
    <message>
        <location filename="../core/fitting/fit.py"/>
        <source>Every value is {value}, so the map is constant and its standard deviation is 0. Check that this is the right field.</source>
        <translation>Todos los valores son {value}, así que el mapa es constante y su desviación estándar es 0. Compruebe que es el campo correcto.</translation>
    </message>
    <message>
        <location filename="../core/fitting/paper/dictionary.py"/>
        <source>These ranges make {count} basis functions, and the most is {most}. Lengthen the shortest of {option}, or leave it out.</source>
        <translation>Estos alcances dan {count} funciones de base, y el máximo es {most}. Alargue el menor de {option} u omita esta opción.</translation>
    </message>
    <message>
        <location filename="../core/fitting/paper/lasso.py"/>
        <source>Selecting basis functions needs {fewest} or more distinct locations. Add points, or change {option}.</source>
        <translation>Seleccionar funciones de base requiere {fewest} o más ubicaciones distintas. Añada puntos, o cambie {option}.</translation>
    </message>
    <message>
        <location filename="../core/fitting/paper/low_rank.py"/>
        <source>The low-rank method needs noise: its few functions cannot pass through every point. Raise {option} above 0, leave it out, or use another method.</source>
        <translation>El método de rango bajo necesita ruido: sus pocas funciones no pueden pasar por todos los puntos. Suba {option} por encima de 0, omita esta opción o use otro método.</translation>
    </message>
    <message>
        <location filename="../core/fitting/paper/methods.py"/>
        <source>For a layer of this size the variogram is approximated, here with an error of about {percent}%. A nugget or a rougher covariance would be followed more closely.</source>
        <translation>En una capa de este tamaño el variograma se aproxima, aquí con un error de cerca del {percent} %. Una pepita o una covarianza más rugosa se seguiría con más fidelidad.</translation>
    </message>
    <message>
        <location filename="../core/fitting/paper/small_scale.py"/>
        <source>No two locations are within {reach} of each other, so there is no variogram to fit. Lengthen {option} or leave it out, and check the coordinates.</source>
        <translation>No hay dos ubicaciones a menos de {reach}, así que no hay variograma que ajustar. Alargue {option} u omita esta opción, y compruebe las coordenadas.</translation>
    </message>
    <message>
        <location filename="../core/fitting/paper/sparse_covariance.py"/>
        <source>{name} is {value}; it must be scipy or cholmod.</source>
        <translation>{name} es {value}; debe ser scipy o cholmod.</translation>
    </message>
    <message>
        <location filename="../core/fitting/paper/sparse_covariance.py"/>
        <source>{name} asks for CHOLMOD, but scikit-sparse is not installed. Install it, or unset {name}.</source>
        <translation>{name} pide CHOLMOD, pero scikit-sparse no está instalado. Instálelo o elimine {name}.</translation>
    </message>
    <message>
        <location filename="../core/fitting/paper/sparse_covariance.py"/>
        <source>The covariance is estimated from {count} of the {total} locations, to bound the memory. The prediction uses them all.</source>
        <translation>La covarianza se estima con {count} de las {total} ubicaciones, para limitar la memoria. La predicción las usa todas.</translation>
    </message>
    <message>
        <location filename="../core/fitting/result.py"/>
        <source>No spatial structure was found: nearby values are no more alike than distant ones. The map shows little but the trend, with the values' own standard deviation.</source>
        <translation>No se encontró estructura espacial: los valores cercanos no se parecen más que los lejanos. El mapa muestra poco más que la tendencia, con la desviación estándar de los valores.</translation>
    </message>
    <message>
        <location filename="../core/fitting/secondary/cokriging.py"/>
        <source>'{secondary}' does not help to predict '{name}', so the map is made without it. Check that it is the right field, and that some of its points lie near the others.</source>
        <translation>'{secondary}' no ayuda a predecir '{name}', así que el mapa se hace sin ella. Compruebe que es el campo correcto y que algunos de sus puntos están cerca de los otros.</translation>
    </message>
    <message>
        <location filename="../core/fitting/steps.py"/>
        <source>In blocks hidden from the fit's own check, the 95% intervals hold only {coverage:.0%} of the points, so the map is less certain than its standard deviation says. Look for wrong values, or try a {transform}.</source>
        <translation>En los bloques ocultados al comprobar el ajuste, los intervalos del 95 % contienen solo el {coverage:.0%} de los puntos: el mapa es menos seguro de lo que indica su desviación estándar. Busque valores erróneos o pruebe {transform}.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>Every value of '{name}' is only a limit, such as {text}, so nothing says how far beyond it they lie. Add points with measured values.</source>
        <translation>Cada valor de '{name}' es solo un límite, como {text}, así que nada indica cuánto lo rebasan. Añada puntos con valores medidos.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>Most values lie outside {option}: they run from {low:g} to {high:g}. Check the bounds and their unit.</source>
        <translation>La mayoría de los valores quedan fuera de {option}: van de {low:g} a {high:g}. Revise las cotas y su unidad.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>{count} values lie outside {option} (rows {rows}). They are taken as lying on the bound.</source>
        <translation>{count} valores quedan fuera de {option} (filas {rows}). Se toman como situados en la cota.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>Row {row} holds {value}, where its neighbours suggest {expected}.</source>
        <translation>La fila {row} contiene {value}, cuando sus vecinos sugieren {expected}.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>{count:,} values are contradicted by their neighbours (rows {rows}); the worst is {value} where they suggest {expected}.</source>
        <translation>{count:,} valores son contradichos por sus vecinos (filas {rows}); el peor es {value}, donde sugieren {expected}.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>Such a value may be an error or a small real feature, and the map allows for both: close to it, the prediction leans toward it and the standard deviation is wide. If you know it for an error, set {option} to drop.</source>
        <translation>Un valor así puede ser un error o un pequeño rasgo real, y el mapa contempla ambas cosas: muy cerca, la predicción se inclina hacia él y la desviación estándar es grande. Si sabe que es un error, ponga {option} en drop.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>Such a value is taken for an error and smoothed away: the map shows no trace of it. If it is real, set {option} to keep.</source>
        <translation>Un valor así se toma por un error y se suaviza: el mapa no muestra rastro de él. Si es real, ponga {option} en keep.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>The points crowd where the values are high. If they were placed there on purpose, the map is too high between them, by more than its standard deviation says. Points on an even grid, or at random, would correct that.</source>
        <translation>Los puntos se concentran donde los valores son altos. Si se colocaron allí a propósito, el mapa es demasiado alto entre ellos, más de lo que indica su desviación estándar. Puntos en una malla regular, o al azar, lo corregirían.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>The points crowd where the values are low. If they were placed there on purpose, the map is too low between them, by more than its standard deviation says. Points on an even grid, or at random, would correct that.</source>
        <translation>Los puntos se concentran donde los valores son bajos. Si se colocaron allí a propósito, el mapa es demasiado bajo entre ellos, más de lo que indica su desviación estándar. Puntos en una malla regular, o al azar, lo corregirían.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>'{name}' has values far beyond its others (rows {rows}). They are used: check them. At the farthest, {value}, the map gives {mapped}.</source>
        <translation>'{name}' tiene valores muy alejados de los demás (filas {rows}). Se usan: revíselos. En el más alejado, {value}, el mapa da {mapped}.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>The rest is smoothed away as noise. To make the map pass through every value, set {option} to 0.</source>
        <translation>El resto se suaviza como ruido. Para que el mapa pase por cada valor, ponga {option} en 0.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>'{name}' looks like compass directions, which wrap around at north. Kriging averages them as plain numbers, so 359° and 1° give 180°, and this map is wrong where they meet. Krige the sine and the cosine of the direction, each by itself, and combine the two maps with atan2(sine, cosine).</source>
        <translation>'{name}' parece contener rumbos, que dan la vuelta en el norte. El kriging los promedia como simples números, así que 359° y 1° dan 180°, y este mapa es erróneo donde se encuentran. Interpole por separado el seno y el coseno del rumbo, y combine los dos mapas con atan2(seno, coseno).</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/steps.py"/>
        <source>The values are too large or too small for {option}. Give them in another unit.</source>
        <translation>Los valores son demasiado grandes o pequeños para {option}. Expréselos en otra unidad.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/transforms.py"/>
        <source>The {kind} transform needs values above 0, and {count} are not. Set {option} to normal-score, which takes any values.</source>
        <translation>La transformación {kind} necesita valores mayores que 0, y {count} no lo son. Ponga {option} en normal-score, que admite cualquier valor.</translation>
    </message>
    <message>
        <location filename="../core/geometry/sphere.py"/>
        <source>Over a large part of the globe, the azimuth in {option} must be 0 or 90. For another direction, reproject the layer.</source>
        <translation>Sobre gran parte del globo, el acimut de {option} debe ser 0 o 90. Para otra dirección, reproyecte la capa.</translation>
    </message>
    <message>
        <location filename="../core/io/crs.py"/>
        <source>'{text}' is not a known CRS. Give an EPSG code such as EPSG:4326, or WKT.</source>
        <translation>'{text}' no es un SRC conocido. Indique un código EPSG como EPSG:4326, o WKT.</translation>
    </message>
    <message>
        <location filename="../core/io/files.py"/>
        <source>{at} takes points, and this layer holds polygons. For the mean of each, fit a model and give them to predict as {over}.</source>
        <translation>{at} admite puntos, y esta capa contiene polígonos. Para la media de cada uno, ajuste un modelo y páselos a predict con {over}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/archive.py"/>
        <source>{path} has {size:.1f} GiB, and the limit for a table is {limit:g}. Split it, or save it as Parquet.</source>
        <translation>{path} ocupa {size:.1f} GiB, y el límite para una tabla es {limit:g}. Divídalo o guárdelo como Parquet.</translation>
    </message>
    <message>
        <location filename="../core/io/read/archive.py"/>
        <source>{path} cannot be read while it is packed. Unpack it first.</source>
        <translation>{path} no se puede leer mientras esté comprimido. Descomprímalo antes.</translation>
    </message>
    <message>
        <location filename="../core/io/read/archive.py"/>
        <source>{path} holds no file with data. Check the archive.</source>
        <translation>{path} no contiene ningún archivo con datos. Compruebe el archivo comprimido.</translation>
    </message>
    <message>
        <location filename="../core/io/read/archive.py"/>
        <source>{path} unpacks to more than {limit:g} GiB, or to more than {ratio} times its size. If you trust it, unpack it first, or save its table as CSV.</source>
        <translation>Descomprimido, {path} supera {limit:g} GiB, o {ratio} veces su tamaño. Si confía en él, descomprímalo antes o guarde su tabla como CSV.</translation>
    </message>
    <message>
        <location filename="../core/io/read/folder.py"/>
        <source>These files are earlier results or other inputs, and give no points: {files}.</source>
        <translation>Estos archivos son resultados anteriores u otras entradas, y no aportan puntos: {files}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/folder.py"/>
        <source>Only the folder's {kind} files are read, and none whose name or subfolder starts with _. Left out: {files}. If they hold points, convert or rename them.</source>
        <translation>Solo se leen los archivos {kind} de la carpeta, salvo aquellos cuyo nombre o subcarpeta empieza por _. Quedan fuera: {files}. Si contienen puntos, conviértalos o cámbieles el nombre.</translation>
    </message>
    <message>
        <location filename="../core/io/read/formats.py"/>
        <source>{path} cannot be read. Save it as .xlsx or CSV.</source>
        <translation>{path} no se puede leer. Guárdelo como .xlsx o CSV.</translation>
    </message>
    <message>
        <location filename="../core/io/read/formats.py"/>
        <source>{path} is not a raster that GDAL reads. Give a GeoTIFF, for example.</source>
        <translation>{path} no es un ráster que GDAL pueda leer. Indique un GeoTIFF, por ejemplo.</translation>
    </message>
    <message>
        <location filename="../core/io/read/formats.py"/>
        <source>The folder {path} holds no raster. It takes files that end in {suffixes}.</source>
        <translation>La carpeta {path} no contiene ningún ráster. Admite archivos que terminan en {suffixes}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/formats.py"/>
        <source>These files of the folder are no covariates: {files}.</source>
        <translation>Estos archivos de la carpeta no son covariables: {files}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/formats.py"/>
        <source>{path} is not a layer of polygons. Give a GeoPackage or a Shapefile, for example.</source>
        <translation>{path} no es una capa de polígonos. Indique un GeoPackage o un Shapefile, por ejemplo.</translation>
    </message>
    <message>
        <location filename="../core/io/read/formats.py"/>
        <source>{path} is damaged, or in no format that TaperKrig reads. It reads GeoPackage, Shapefile and GDAL's other vector and raster formats, text tables, .xlsx, Parquet, LAS and LAZ.</source>
        <translation>{path} está dañado, o en un formato que TaperKrig no lee. Lee GeoPackage, Shapefile y los demás formatos vectoriales y ráster de GDAL, tablas de texto, .xlsx, Parquet, LAS y LAZ.</translation>
    </message>
    <message>
        <location filename="../core/io/read/frame.py"/>
        <source>Expected a path or a GeoDataFrame, but got {kind}.</source>
        <translation>Se esperaba una ruta o un GeoDataFrame, no {kind}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/columns.py"/>
        <source>{x} and {y} name the same column.</source>
        <translation>{x} y {y} indican la misma columna.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/columns.py"/>
        <source>Several pairs of columns are named like coordinates. Set {x} and {y} to two of: {names}.</source>
        <translation>Varios pares de columnas tienen nombre de coordenadas. Elija {x} y {y} entre: {names}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/columns.py"/>
        <source>No columns are named like coordinates. Set {x} and {y} to two of: {names}.</source>
        <translation>Ninguna columna tiene nombre de coordenada. Elija {x} y {y} entre: {names}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/dialect.py"/>
        <source>{path} is not a text table. Save it as CSV.</source>
        <translation>{path} no es una tabla de texto. Guárdelo como CSV.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/dialect.py"/>
        <source>{path} is not UTF-8; it is read as Western European. If names look wrong, set {option}.</source>
        <translation>{path} no está en UTF-8; se lee como europeo occidental. Si los nombres se ven mal, indique {option}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/dialect.py"/>
        <source>{path} is not text in the encoding '{encoding}'. Set {option} to the right one.</source>
        <translation>{path} no es texto en la codificación '{encoding}'. Indique la correcta en {option}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/header.py"/>
        <source>{path} has no rows.</source>
        <translation>{path} no tiene filas.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/header.py"/>
        <source>{path} has more than {limit:,} columns. Give each point a row of its own.</source>
        <translation>{path} tiene más de {limit:,} columnas. Ponga cada punto en su propia fila.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/header.py"/>
        <source>The table starts after line {line}.</source>
        <translation>La tabla empieza después de la línea {line}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/header.py"/>
        <source>The table has no header, and line {line} speaks of latitude or northing first. Set {x} and {y} to the numbers of their columns, such as 2 and 1.</source>
        <translation>La tabla no tiene encabezado, y la línea {line} menciona primero la latitud o el norte. Indique en {x} y {y} los números de sus columnas, como 2 y 1.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/header.py"/>
        <source>The table has no header: its first columns are taken as x, y and z.</source>
        <translation>La tabla no tiene encabezado: sus primeras columnas se toman como x, y, z.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/rows.py"/>
        <source>Line {line} starts a second table, with other columns than the first. Put each table in a file or a sheet of its own.</source>
        <translation>En la línea {line} empieza una segunda tabla, con columnas distintas de la primera. Ponga cada tabla en su propio archivo u hoja.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/rows.py"/>
        <source>Passed over as comments, units or the header again: {count} (lines {rows}).</source>
        <translation>Omitidas por ser comentarios, unidades o el encabezado repetido: {count} (líneas {rows}).</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/rows.py"/>
        <source>Some rows start like comments, but hold points, and are used (rows {rows}). Delete them if they should not count.</source>
        <translation>Algunas filas empiezan como comentarios, pero contienen puntos y se usan (filas {rows}). Elimínelas si no deben contar.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/rows.py"/>
        <source>Some rows have fewer cells than the header (rows {rows}). Their last columns are taken as empty.</source>
        <translation>Algunas filas tienen menos celdas que el encabezado (filas {rows}). Sus últimas columnas se toman como vacías.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/rows.py"/>
        <source>Line {line} has {count} cells, but the header has {width}. Give every row one cell a column, and quote cells that hold the separator, such as decimal commas.</source>
        <translation>La línea {line} tiene {count} celdas, pero el encabezado tiene {width}. Dé a cada fila una celda por columna y entrecomille las que contengan el separador, como las comas decimales.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/rows.py"/>
        <source>There seem to be two tables side by side: one of {left}, and one of {right}. Their rows need not belong together. Join them into one table, with a row for each measurement and no empty column.</source>
        <translation>Parece haber dos tablas una junto a otra: una con {left} y otra con {right}. Sus filas no tienen por qué corresponderse. Únalas en una sola tabla, con una fila por medición y sin columnas vacías.</translation>
    </message>
    <message>
        <location filename="../core/io/read/layer.py"/>
        <source>{path} does not exist. Check the name and the folder.</source>
        <translation>{path} no existe. Compruebe el nombre y la carpeta.</translation>
    </message>
    <message>
        <location filename="../core/io/read/layer.py"/>
        <source>{path} is empty. Save or download it again.</source>
        <translation>{path} está vacío. Guárdelo o descárguelo de nuevo.</translation>
    </message>
    <message>
        <location filename="../core/io/read/layer.py"/>
        <source>its format is not recognised</source>
        <translation>no se reconoce su formato</translation>
    </message>
    <message>
        <location filename="../core/io/read/layer.py"/>
        <source>Cannot read {path}: {reason}. Check that it is complete and in the format that its extension names.</source>
        <translation>No se puede leer {path}: {reason}. Compruebe que está completo y en el formato que indica su extensión.</translation>
    </message>
    <message>
        <location filename="../core/io/read/layer.py"/>
        <source>{path} has no layer with geometries.</source>
        <translation>{path} no tiene ninguna capa con geometrías.</translation>
    </message>
    <message>
        <location filename="../core/io/read/layer.py"/>
        <source>Choose a layer of {path}: write '{path}|layername=NAME', with one of: {names}.</source>
        <translation>Elija una capa de {path}: escriba '{path}|layername=NAME', con una de: {names}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/layer.py"/>
        <source>Choose a layer of {path}: set {option} to one of: {names}.</source>
        <translation>Elija una capa de {path}: indique en {option} una de: {names}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/lidar.py"/>
        <source>it has fewer points than its header says</source>
        <translation>tiene menos puntos de los que indica su encabezado</translation>
    </message>
    <message>
        <location filename="../core/io/read/lidar.py"/>
        <source>LAS and LAZ files need laspy. Install it with: pip install "laspy[lazrs]"</source>
        <translation>Los archivos LAS y LAZ necesitan laspy. Instálelo con: pip install "laspy[lazrs]"</translation>
    </message>
    <message>
        <location filename="../core/io/read/lidar.py"/>
        <source>The file's CRS is defined in a way that cannot be read. Set {option}.</source>
        <translation>El SRC del archivo está definido de una forma que no se puede leer. Indique {option}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/lidar.py"/>
        <source>{count:,} points are flagged as withheld, and so are given no location.</source>
        <translation>{count:,} puntos están marcados como retenidos (withheld), así que quedan sin ubicación.</translation>
    </message>
    <message>
        <location filename="../core/io/read/lidar.py"/>
        <source>{count:,} points are classed as noise (7 or 18), and so are given no location. To use them, name their class in {option}.</source>
        <translation>{count:,} puntos están clasificados como ruido (7 o 18), por lo que quedan sin ubicación. Para usarlos, indique su clase en {option}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/lidar.py"/>
        <source>The points are of the classes {classes}, and all are used. For the ground alone, set {option} to class=2.</source>
        <translation>Los puntos son de las clases {classes}, y se usan todos. Para usar solo el suelo, indique class=2 en {option}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/locations.py"/>
        <source>{x} is '{name}': longitude and latitude seem to be swapped. X must be the longitude and Y the latitude.</source>
        <translation>{x} es '{name}': la longitud y la latitud parecen intercambiadas. X debe ser la longitud e Y la latitud.</translation>
    </message>
    <message>
        <location filename="../core/io/read/locations.py"/>
        <source>'{x}' and '{y}' are taken as WGS 84 longitude and latitude.</source>
        <translation>'{x}' y '{y}' se toman como longitud y latitud WGS 84.</translation>
    </message>
    <message>
        <location filename="../core/io/read/locations.py"/>
        <source>'{x}' and '{y}' are out of range for degrees (rows {rows}), so they are taken as planar. If they are projected, set {option}; if they are swapped, correct them.</source>
        <translation>'{x}' y '{y}' están fuera del intervalo de los grados (filas {rows}), así que se toman como planas. Si son proyectadas, indique {option}; si están intercambiadas, corríjalas.</translation>
    </message>
    <message>
        <location filename="../core/io/read/locations.py"/>
        <source>'{name}' counts degrees {side}, so its numbers are taken as negative.</source>
        <translation>'{name}' cuenta grados {side}, así que sus números se toman como negativos.</translation>
    </message>
    <message>
        <location filename="../core/io/read/locations.py"/>
        <source>The letter O is taken as west, as in French, Spanish and Portuguese. If it means east, as in German, replace it with E.</source>
        <translation>La letra O se toma como oeste, como en francés, español y portugués. Si significa este, como en alemán, cámbiela por E.</translation>
    </message>
    <message>
        <location filename="../core/io/read/locations.py"/>
        <source>By their letters, {count} rows give the latitude first, and are read so.</source>
        <translation>Según sus letras, {count} filas dan primero la latitud, y así se leen.</translation>
    </message>
    <message>
        <location filename="../core/io/read/locations.py"/>
        <source>Or set {option} to the decimal mark.</source>
        <translation>O indique el separador decimal en {option}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/raster.py"/>
        <source>{path} holds no grid. Save it as GeoTIFF.</source>
        <translation>{path} no contiene ninguna malla. Guárdelo como GeoTIFF.</translation>
    </message>
    <message>
        <location filename="../core/io/read/raster.py"/>
        <source>{count} of the raster's {total} cells have a value; they are the points.</source>
        <translation>{count} de las {total} celdas del ráster tienen valor; son los puntos.</translation>
    </message>
    <message>
        <location filename="../core/io/read/raster.py"/>
        <source>The raster does not say where it lies, so its columns and rows are taken as the coordinates. Georeference it, or save its points as a table.</source>
        <translation>El ráster no indica dónde está, así que sus columnas y filas se toman como coordenadas. Georreferéncielo o guarde sus puntos como tabla.</translation>
    </message>
    <message>
        <location filename="../core/io/read/raster.py"/>
        <source>{names} lie on different grids. Save each as a GeoTIFF of its own.</source>
        <translation>{names} están en mallas distintas. Guarde cada uno en su propio GeoTIFF.</translation>
    </message>
    <message>
        <location filename="../core/io/read/raster.py"/>
        <source>{path} holds stations, profiles or tracks, not a grid. Save them as a table with a row for each measurement.</source>
        <translation>{path} contiene estaciones, perfiles o trayectorias, no una malla. Guárdelos como tabla con una fila por medición.</translation>
    </message>
    <message>
        <location filename="../core/io/read/table.py"/>
        <source>The table has no header, and column 1 is a counter or a label, not a coordinate. Set {x} and {y} to the numbers of their columns, such as 2 and 3, and name the field by its number too. The first row is: {row}.</source>
        <translation>La tabla no tiene encabezado, y la columna 1 es un contador o una etiqueta, no una coordenada. Indique en {x} y {y} los números de sus columnas, como 2 y 3, y nombre también el campo por su número. La primera fila es: {row}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/table.py"/>
        <source>Several columns are named '{name}'. Rename all but one.</source>
        <translation>Varias columnas se llaman '{name}'. Renombre todas menos una.</translation>
    </message>
    <message>
        <location filename="../core/io/read/table.py"/>
        <source>The table marks its survey lines. To level them, set {option} to {name}.</source>
        <translation>La tabla marca sus líneas de levantamiento. Para nivelarlas, indique {name} en {option}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/table.py"/>
        <source>Some rows are a total or a mean of the rows above them, and so have no location (rows {rows}).</source>
        <translation>Algunas filas son un total o una media de las filas anteriores, así que no tienen ubicación (filas {rows}).</translation>
    </message>
    <message>
        <location filename="../core/io/read/text_table.py"/>
        <source>Line {line} opens a quotation mark that runs into the rows below. Close or remove it.</source>
        <translation>La línea {line} abre unas comillas que se extienden a las filas siguientes. Ciérrelas o quítelas.</translation>
    </message>
    <message>
        <location filename="../core/io/read/vector.py"/>
        <source>Skipped {count:,} of {total:,} entries, which are not GeoJSON features. Give each the type Feature.</source>
        <translation>Se omitieron {count:,} de {total:,} entradas, que no son objetos GeoJSON. Dé a cada una el tipo Feature.</translation>
    </message>
    <message>
        <location filename="../core/io/read/vector.py"/>
        <source>{path} is missing. A Shapefile needs its .shp, .shx and .dbf files in one folder.</source>
        <translation>Falta {path}. Un Shapefile necesita sus archivos .shp, .shx y .dbf en una misma carpeta.</translation>
    </message>
    <message>
        <location filename="../core/io/read/vector.py"/>
        <source>Reading {path}, GDAL says: {text}</source>
        <translation>Al leer {path}, GDAL indica: {text}</translation>
    </message>
    <message>
        <location filename="../core/io/write/table.py"/>
        <source>The output is a table: name it .csv or .gpkg.</source>
        <translation>La salida es una tabla: use la extensión .csv o .gpkg.</translation>
    </message>
    <message>
        <location filename="../core/io/write/table.py"/>
        <source>{path} is open in another program. Close it there first.</source>
        <translation>{path} está abierto en otro programa. Ciérrelo primero.</translation>
    </message>
    <message>
        <location filename="../core/io/write/table.py"/>
        <source>{path} already has a layer '{name}'. Set {layer} to another name, or {overwrite} to replace that layer.</source>
        <translation>{path} ya tiene una capa '{name}'. Indique otro nombre en {layer}, o use {overwrite} para reemplazarla.</translation>
    </message>
    <message>
        <location filename="../core/jobs/diagnostics.py"/>
        <source>The plot is a drawing or a web page: name it .svg or .html.</source>
        <translation>El gráfico es un dibujo o una página web: use la extensión .svg o .html.</translation>
    </message>
    <message>
        <location filename="../core/jobs/diagnostics.py"/>
        <source>To krige with this model, set {settings}</source>
        <translation>Para hacer el kriging con este modelo, indique {settings}</translation>
    </message>
    <message>
        <location filename="../core/jobs/diagnostics.py"/>
        <source>Variogram: {field}</source>
        <translation>Variograma: {field}</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/bands.py"/>
        <source>The raster of {name} has no band '{band}'. Set {option} to the number or the name of one of: {bands}.</source>
        <translation>El ráster de {name} no tiene la banda '{band}'. Indique en {option} el número o el nombre de una de estas: {bands}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/bands.py"/>
        <source>The raster of {name} has several bands ({bands}), and the first is used. To choose, set {option} to {name}=2, for example.</source>
        <translation>El ráster de {name} tiene varias bandas ({bands}), y se usa la primera. Para elegir, indique por ejemplo {name}=2 en {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/bands.py"/>
        <source>The raster of {name} has several bands ({bands}), and they do not say which value of '{field}' each is for. Give each band that value as its description. To use one band throughout, set {option} to {name}=1, for example.</source>
        <translation>El ráster de {name} tiene varias bandas ({bands}), que no indican a qué valor de '{field}' corresponde cada una. Ponga ese valor como descripción de cada banda. Para usar siempre la misma banda, ponga {option} en {name}=1, por ejemplo.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/bands.py"/>
        <source>The raster of {name} has no band for '{field}' = {values}: its bands run from {first} to {last}. Add those bands, or leave those values out.</source>
        <translation>El ráster de {name} no tiene banda para '{field}' = {values}: sus bandas van de {first} a {last}. Añada esas bandas u omita esos valores.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/classes.py"/>
        <source>Classes that differ only in letter case are taken as one: {names}.</source>
        <translation>Las clases que solo difieren en mayúsculas y minúsculas se toman como una: {names}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/classes.py"/>
        <source>'{name}' has {count:,} different entries, such as '{text}'. A map takes at most {most} classes, and this is probably an identifier or an amount. Choose another {option}, or group the classes.</source>
        <translation>'{name}' tiene {count:,} entradas distintas, como '{text}'. Un mapa admite como máximo {most} clases, y esto es probablemente un identificador o una cantidad. Elija otro {option}, o agrupe las clases.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/classes.py"/>
        <source>'{name}' holds only the whole numbers {codes}, in patches. They are kriged as amounts. If they are codes for classes, set {option}.</source>
        <translation>'{name}' solo contiene los enteros {codes}, en manchas. Se interpolan como cantidades. Si son códigos de clases, active {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>The layer has {count:,} points; the limit is {limit:,}. Split it into regions.</source>
        <translation>La capa tiene {count:,} puntos; el límite es {limit:,}. Divídala en regiones.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>The raster has {count:,} cells; the limit is {limit:,}. Clip it, or make it coarser.</source>
        <translation>El ráster tiene {count:,} celdas; el límite es {limit:,}. Recórtelo o reduzca su resolución.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>The covariate {name} has no value at any point. Leave it out.</source>
        <translation>La covariable {name} no tiene valor en ningún punto. Quítela.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>{count} points lack a covariate, such as '{name}' (rows {rows}). They are used, and what they lack is estimated from their other covariates.</source>
        <translation>A {count} puntos les falta una covariable, como '{name}' (filas {rows}). Se usan, y lo que les falta se estima a partir de sus otras covariables.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>'{name}' holds text that is not a date, such as '{text}' (rows {rows}). Correct it if those points should count.</source>
        <translation>'{name}' contiene texto que no es una fecha, como '{text}' (filas {rows}). Corríjalo si esos puntos deben contar.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>'{name}' holds text that is not a number, such as '{text}' (rows {rows}). Replace it with numbers if those points should count.</source>
        <translation>'{name}' contiene texto que no es un número, como '{text}' (filas {rows}). Sustitúyalo por números si esos puntos deben contar.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>'{text}' does not say how low a value is, and without those points the map is too high around them. Write the detection limit in their place, such as &lt;0.5.</source>
        <translation>'{text}' no dice cuán bajo es un valor, y sin esos puntos el mapa queda demasiado alto a su alrededor. Escriba en su lugar el límite de detección, como &lt;0.5.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>Skipped {count} of {total} points: {reason} (rows {rows}).</source>
        <translation>Se omitieron {count} de {total} puntos: {reason} (filas {rows}).</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>no location</source>
        <translation>sin ubicación</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>they lie at 0, 0, as without a GPS fix</source>
        <translation>están en 0, 0, como cuando el GPS no tiene señal</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>not detected, with no limit given</source>
        <translation>no detectado, sin límite indicado</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>no value in '{name}'</source>
        <translation>sin valor en '{name}'</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>the value is {option}</source>
        <translation>el valor figura en {option}</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>the measurement error is missing or negative</source>
        <translation>el error de medición falta o es negativo</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>None of the {count} points has both a location and a number in '{name}'. Check the coordinates, and that {option} names a numeric field.</source>
        <translation>Ninguno de los {count} puntos tiene a la vez ubicación y un número en '{name}'. Compruebe las coordenadas y que {option} sea un campo numérico.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>There are no points. Check the layer and any filter or selection.</source>
        <translation>No hay puntos. Compruebe la capa y cualquier filtro o selección.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>{option} gives {count:,} tracks for {points:,} points. It takes two or more, with several points on each. Choose the field that names each point's line, pass or instrument.</source>
        <translation>{option} da {count:,} trayectorias para {points:,} puntos. Hacen falta dos o más, con varios puntos en cada una. Elija el campo que nombra la línea, la pasada o el instrumento de cada punto.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>{count} points have no {option} (rows {rows}). They are taken as one more track.</source>
        <translation>{count} puntos no tienen {option} (filas {rows}). Se toman como una trayectoria más.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>The model has no covariate {name}. Its covariates are: {names}.</source>
        <translation>El modelo no tiene la covariable {name}. Sus covariables son: {names}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>The raster of the covariate {name} has no value at any point. Check its CRS and extent.</source>
        <translation>El ráster de la covariable {name} no tiene valor en ningún punto. Revise su SRC y su extensión.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>The model needs the covariate {name} at every cell. Give its raster in {option}, or predict at points that have that field.</source>
        <translation>El modelo necesita la covariable {name} en cada celda. Dé su ráster en {option}, o prediga en puntos que tengan ese campo.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>The classes of {name} at the points ({points}) match none of its raster's ({raster}). Give the field the raster's codes, or take the classes from the raster alone with {option}.</source>
        <translation>Las clases de {name} en los puntos ({points}) no coinciden con ninguna de su ráster ({raster}). Ponga en el campo los códigos del ráster, o tome las clases solo del ráster con {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>Only {share:.0%} of the points have the class of {name} that its raster has there. Check that both use the same codes: {points} at the points, and {raster} in the raster.</source>
        <translation>Solo el {share:.0%} de los puntos tiene la clase de {name} que su ráster tiene allí. Compruebe que ambos usan los mismos códigos: {points} en los puntos y {raster} en el ráster.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>The covariate {name} reaches {value:g} at the targets, but lies between {low:g} and {high:g} at the points. Check its unit and its nodata value.</source>
        <translation>La covariable {name} llega a {value:g} en los destinos, pero está entre {low:g} y {high:g} en los puntos. Revise su unidad y su valor sin datos.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>The targets have no field '{name}', which the model needs as a covariate. Add it, or give a raster in {option}.</source>
        <translation>Los puntos de destino no tienen el campo '{name}', que el modelo necesita como covariable. Añádalo, o dé un ráster en {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>The targets have no field '{name}', which the model needs. Add it, or set {option}.</source>
        <translation>Los puntos de destino no tienen el campo '{name}', que el modelo necesita. Añádalo, o defina {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>{count} targets have no value in '{name}', and so no prediction (rows {rows}).</source>
        <translation>{count} puntos de destino no tienen valor en '{name}', y por tanto no tienen predicción (filas {rows}).</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/dates.py"/>
        <source>'{name}' has years of two digits, as in {text}, so neither their century nor their place in the date is sure. Write its dates like 2024-01-31.</source>
        <translation>'{name}' tiene años de dos cifras, como en {text}, por lo que ni su siglo ni su lugar en la fecha son seguros. Escriba sus fechas como 2024-01-31.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/dates.py"/>
        <source>'{name}' names a time zone by letters, as in {text}, which can stand for several. Give its offset instead, as in 2024-01-31T12:00+01:00.</source>
        <translation>'{name}' nombra una zona horaria con letras, como en {text}, que pueden designar varias. Dé en su lugar el desfase, como en 2024-01-31T12:00+01:00.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/dates.py"/>
        <source>'{name}' mixes times that have a time zone ({zoned}) and times that have none ({plain}). Give all of them a zone, or none.</source>
        <translation>'{name}' mezcla horas con zona horaria ({zoned}) y horas sin ella ({plain}). Dé una zona a todas, o a ninguna.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/dates.py"/>
        <source>'{name}' has some dates with the day first ({day}) and some with the month first ({month}). Write its dates like 2024-01-31.</source>
        <translation>'{name}' tiene fechas con el día primero ({day}) y otras con el mes primero ({month}). Escriba sus fechas como 2024-01-31.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/dates.py"/>
        <source>In '{name}', {text} can be read with the day first or with the month first, and no other date tells which. Write its dates like 2024-01-31.</source>
        <translation>En '{name}', {text} puede leerse con el día primero o con el mes primero, y ninguna otra fecha lo aclara. Escriba sus fechas como 2024-01-31.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/fields.py"/>
        <source>No {option} is set, so '{name}' is taken.</source>
        <translation>No se indicó {option}, así que se toma '{name}'.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/fields.py"/>
        <source>Set {option} to one of: {fields}.</source>
        <translation>Elija {option} entre: {fields}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/fields.py"/>
        <source>The points have no attributes. Add a field with the measurements.</source>
        <translation>Los puntos no tienen atributos. Añada un campo con las mediciones.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/fields.py"/>
        <source>'{names}' only names or numbers the rows, so it is not mapped unasked. Add a field with the measurements, or set {option} to one of: {fields}.</source>
        <translation>'{names}' solo nombra o numera las filas, así que no se cartografía si no se pide. Añada un campo con las mediciones, o elija {option} entre: {fields}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/netcdf.py"/>
        <source>The variable is no map: its dimensions are {names}. Save it with the latitude and the longitude, or y and x, as its last two.</source>
        <translation>La variable no es un mapa: sus dimensiones son {names}. Guárdela con la latitud y la longitud, o y y x, como las dos últimas.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/netcdf.py"/>
        <source>The values of '{x}' or '{y}' are not in order, so the cells form no grid. Sort the file along both.</source>
        <translation>Los valores de '{x}' o de '{y}' no están ordenados, así que las celdas no forman una malla. Ordene el archivo según ambos.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/netcdf.py"/>
        <source>Its rows or columns are unevenly spaced, which the results cannot be. Set {cell_size} and {extent} instead.</source>
        <translation>Sus filas o columnas tienen un espaciado desigual, que los resultados no pueden tener. Indique en su lugar {cell_size} y {extent}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/netcdf.py"/>
        <source>The raster's rows and columns are curved. Warp it to a regular grid first, as gdalwarp does.</source>
        <translation>Las filas y columnas del ráster son curvas. Reproyéctelo antes a una malla regular, como hace gdalwarp.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/numbers.py"/>
        <source>'{name}' mixes decimal points ({point}) and decimal commas ({comma}). Write all its numbers one way.</source>
        <translation>'{name}' mezcla puntos decimales ({point}) y comas decimales ({comma}). Escriba todos sus números de una misma forma.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/numbers.py"/>
        <source>In '{name}', the separator of {text} may mark decimals or thousands. Store the column as plain numbers.</source>
        <translation>En '{name}', el separador de {text} puede indicar decimales o miles. Guarde la columna como números simples.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/other_layers.py"/>
        <source>{option} works on a plane, and these points reach over 500 km from their centre. Save them in a projected CRS, or krige a smaller area.</source>
        <translation>{option} funciona en un plano, y estos puntos llegan a más de 500 km de su centro. Guárdelos en un SRC proyectado, o interpole un área menor.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/other_layers.py"/>
        <source>Every point lies on a line of {option}. Check that it is the right layer.</source>
        <translation>Todos los puntos están sobre una línea de {option}. Compruebe que es la capa correcta.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/other_layers.py"/>
        <source>they lie outside {option}</source>
        <translation>están fuera de {option}</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/other_layers.py"/>
        <source>they lie on a line of {option}, so their side is unknown; move them to it</source>
        <translation>están sobre una línea de {option}, así que se desconoce su lado; muévalos a él</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/other_layers.py"/>
        <source>{count} points lie just outside {option}, by under {length}. They count at the nearest place inside (rows {rows}).</source>
        <translation>{count} puntos están justo fuera de {option}, a menos de {length}. Cuentan en el lugar interior más cercano (filas {rows}).</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/other_layers.py"/>
        <source>Separate areas of {option} that hold no point, and are left blank: {count}. Sample them, or join them to the rest.</source>
        <translation>Áreas separadas de {option} sin ningún punto, que quedan en blanco: {count}. Muestréelas, o únalas al resto.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/other_layers.py"/>
        <source>Areas that {option} closes off, and that hold no point: {count}. The map there has only what crosses the barriers, and a larger standard deviation.</source>
        <translation>Áreas que {option} cierra y que no tienen ningún punto: {count}. Allí el mapa solo tiene lo que cruza las barreras, y una desviación estándar mayor.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/other_layers.py"/>
        <source>No point has both a location and a number in the secondary variable '{name}'. Choose another field, or leave it out.</source>
        <translation>Ningún punto tiene a la vez una ubicación y un número en la variable secundaria '{name}'. Elija otro campo, o quítela.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/qualifiers.py"/>
        <source>'{marks}' marks values that were not detected, but seems to belong to another field. If it is for '{name}', set {option} to {marks}.</source>
        <translation>'{marks}' señala valores no detectados, pero parece referirse a otro campo. Si es de '{name}', ponga {option} en {marks}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/qualifiers.py"/>
        <source>{count:,} values of '{name}' are taken as limits, by {fields}.</source>
        <translation>{count:,} valores de '{name}' se toman como límites, según {fields}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/qualifiers.py"/>
        <source>'{name}' holds {marks}, and none of those is known to mean 'not detected'. If one does, replace it with U or &lt;.</source>
        <translation>'{name}' contiene {marks}, y no consta que ninguna de esas marcas signifique «no detectado». Si alguna lo significa, sustitúyala por U o &lt;.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/rasters.py"/>
        <source>The raster of {name} holds {code}, which looks like a code for no data, but is used as a value. To leave those cells out, set {option} to {code}.</source>
        <translation>El ráster de {name} contiene {code}, que parece un código de sin datos, pero se usa como valor. Para omitir esas celdas, indique {code} en {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/rasters.py"/>
        <source>No cell of the raster has a value. Check its no-data value.</source>
        <translation>Ninguna celda del ráster tiene valor. Compruebe su valor sin datos.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/reading.py"/>
        <source>Set {option} to a model, or to its file.</source>
        <translation>Indique en {option} un modelo, o su archivo.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/reading.py"/>
        <source>{option} is {length:,.6g} {unit}, but neighbouring points are about {spacing:,.6g} {unit} apart, so the map may be flat between them. Check the number and its unit.</source>
        <translation>{option} es {length:,.6g} {unit}, pero los puntos vecinos distan unos {spacing:,.6g} {unit}, así que el mapa puede ser plano entre ellos. Compruebe el número y su unidad.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/reading.py"/>
        <source>{option} is {value}, but the points have no CRS, so the unit of their coordinates is unknown. Give a bare number in that unit, or give the points a CRS.</source>
        <translation>{option} es {value}, pero los puntos no tienen SRC, así que se desconoce la unidad de sus coordenadas. Indique solo un número, expresado en esa unidad, o asigne un SRC a los puntos.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/selection.py"/>
        <source>{option} keeps {count:,} of {total:,} rows.</source>
        <translation>{option} conserva {count:,} de {total:,} filas.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/selection.py"/>
        <source>No row is left with {name}={value}. Set {option} to one of its values: {values}.</source>
        <translation>No queda ninguna fila con {name}={value}. Indique en {option} uno de sus valores: {values}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/stacks.py"/>
        <source>Two rasters or bands are called {name}. Rename one, or take it from {option}.</source>
        <translation>Dos rásteres o bandas se llaman {name}. Cambie el nombre de uno, o quítelo de {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/stacks.py"/>
        <source>The raster {raster} has the values of the covariate {name}, and is taken for it.</source>
        <translation>El ráster {raster} tiene los valores de la covariable {name}, y se toma por ella.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The CRS is in degrees, but the coordinates look like metres or feet. They are taken as planar, with no CRS: set {option} to the right one.</source>
        <translation>El SRC está en grados, pero las coordenadas parecen metros o pies. Se toman como planas, sin SRC: indique el correcto en {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The points have no CRS, so their coordinates are taken as planar. Set {option} if they have one.</source>
        <translation>Los puntos no tienen SRC, así que sus coordenadas se toman como planas. Indique {option} si tienen uno.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The CRS is projected, but the coordinates look like degrees. If they are longitudes and latitudes, set {option} to EPSG:4326.</source>
        <translation>El SRC es proyectado, pero las coordenadas parecen grados. Si son longitudes y latitudes, indique EPSG:4326 en {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>Latitudes go beyond 90 degrees (rows {rows}): longitude and latitude seem to be swapped. X must be the longitude and Y the latitude.</source>
        <translation>Hay latitudes de más de 90 grados (filas {rows}): la longitud y la latitud parecen intercambiadas. X debe ser la longitud e Y la latitud.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The CRS is in degrees, but {x:.8g}, {y:.8g} is no longitude and latitude (rows {rows}). Correct those rows or, if they are metres or feet, set {option} to the projected CRS.</source>
        <translation>El SRC está en grados, pero {x:.8g}, {y:.8g} no es una longitud y una latitud (filas {rows}). Corrija esas filas o, si son metros o pies, indique el SRC proyectado en {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The points, around {place}, lie far outside the area of their CRS, and inside it when X and Y are swapped. X must be the easting or longitude: swap the two columns, or correct {option}.</source>
        <translation>Los puntos, en torno a {place}, quedan muy fuera del área de su SRC, y dentro de ella si se intercambian X e Y. X debe ser el este o la longitud: intercambie las dos columnas o corrija {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The points, around {place}, lie far outside the area of their CRS. Check the unit of the coordinates, and {option}.</source>
        <translation>Los puntos, en torno a {place}, quedan muy fuera del área de su SRC. Compruebe la unidad de las coordenadas y {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The value {code} may be a code for no data (rows {rows}), so it is used only if its neighbours bear it out. Set {option} to {code} to skip it.</source>
        <translation>El valor {code} puede ser un código de sin datos (filas {rows}), así que solo se usa si sus vecinos lo respaldan. Indique {code} en {option} para omitirlo.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The value {code} looks like a code for no data (rows {rows}), so it is given no weight. Set {nodata} to {code} to skip it, or {outliers} to keep if it is a measurement.</source>
        <translation>El valor {code} parece un código de sin datos (filas {rows}), así que no recibe peso. Indique {code} en {nodata} para omitirlo, o ponga {outliers} en keep si es una medición.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The value {code} looks like a code for no data (rows {rows}), but is used as a measurement. To skip it, set {option} to {code}.</source>
        <translation>El valor {code} parece un código de sin datos (filas {rows}), pero se usa como medición. Para omitirlo, indique {code} en {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>Some points lie very far from all the others (rows {rows}). Check their coordinates, or set {option}.</source>
        <translation>Algunos puntos están muy lejos de todos los demás (filas {rows}). Compruebe sus coordenadas o indique {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>In '{name}', some values lie very far from all the others, such as {value} (rows {rows}). Check them.</source>
        <translation>En '{name}', algunos valores están muy lejos de todos los demás, como {value} (filas {rows}). Compruébelos.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>{places:,} locations each have about {each} differing values, which the map takes for noise.</source>
        <translation>{places:,} ubicaciones tienen cada una unos {each} valores distintos, que el mapa toma por ruido.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>If they are of different dates, depths or substances, map each by itself.</source>
        <translation>Si son de distintas fechas, profundidades o sustancias, cartografíe cada una por separado.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The field '{name}' tells them apart. Choose rows with {where} {name}={example} or, if all measure one thing, set {track} to {name} for a map of their mean.</source>
        <translation>El campo '{name}' los distingue. Elija filas con {where} {name}={example} o, si todas miden lo mismo, indique {name} en {track} para un mapa de su media.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>For a map at each date or depth, set {time} or {z}.</source>
        <translation>Para un mapa en cada fecha o profundidad, defina {time} o {z}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>The times in '{name}' are converted to UTC.</source>
        <translation>Las horas de '{name}' se convierten a UTC.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>The numbers in '{name}' are taken as dates: {number:.0f} is {date}.</source>
        <translation>Los números de '{name}' se toman como fechas: {number:.0f} es {date}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>dates, such as 2024-01-31</source>
        <translation>fechas, como 2024-01-31</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>numbers</source>
        <translation>números</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>'{name}' holds {text}, but the model's '{field}' holds {wanted}. Give the same kind.</source>
        <translation>'{name}' contiene {text}, pero el campo '{field}' del modelo contiene {wanted}. Dé valores del mismo tipo.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>The model needs {option}: one value, or one for each location.</source>
        <translation>El modelo necesita {option}: un valor, o uno por ubicación.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>Every point has {value} in '{name}', so nothing shows how the values change with it. Leave out {option}.</source>
        <translation>Todos los puntos tienen {value} en '{name}', así que nada muestra cómo cambian los valores con ese campo. Omita {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>{value} lies far beyond the data, whose '{name}' runs from {low} to {high}. The result there is little more than each place's mean. Check the value and its unit.</source>
        <translation>{value} queda muy lejos de los datos, cuyo '{name}' va de {low} a {high}. El resultado allí es poco más que la media de cada lugar. Compruebe el valor y su unidad.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>The results after {high}, where the data end, are a forecast. The figures on the model's quality do not cover it: judge it by the standard deviation.</source>
        <translation>Los resultados posteriores a {high}, donde terminan los datos, son un pronóstico. Las cifras sobre la calidad del modelo no lo cubren: júzguelo por la desviación estándar.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>numbers, or dates such as 2024-01-31 or 2024-01-31T12:00</source>
        <translation>números, o fechas como 2024-01-31 o 2024-01-31T12:00</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>'{name}' holds {text}, and {option} takes {wanted}. Choose another field, or correct this one.</source>
        <translation>'{name}' contiene {text}, y {option} admite {wanted}. Elija otro campo, o corrija este.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>nothing</source>
        <translation>solo celdas vacías</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>{option}: {message}</source>
        <translation>{option}: {message}</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>Reading {count:,} files as one layer, from {first} to {last}. Their rows are numbered on from one file to the next.</source>
        <translation>Se leen {count:,} archivos como una sola capa, de {first} a {last}. La numeración de las filas continúa de un archivo al siguiente.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>Its CRS is {name}, but that of {first} is {other}. Bring all the files to one CRS.</source>
        <translation>Su SRC es {name}, pero el de {first} es {other}. Lleve todos los archivos a un mismo SRC.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>The CRS '{name}' is neither projected nor in degrees. Reproject the layer, or correct {option}.</source>
        <translation>El SRC '{name}' no es proyectado ni está en grados. Reproyecte la capa o corrija {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>The layer says its CRS is {own}; it is taken as {given}, without reprojecting.</source>
        <translation>La capa declara el SRC {own}; se toma como {given}, sin reproyectar.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>Of the points and {what}, only one has a CRS. Their coordinates are taken to be in the same one.</source>
        <translation>Entre los puntos y {what}, solo uno tiene SRC. Se supone que sus coordenadas están en el mismo.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>There is no way from the CRS of {what} to that of the points. Save both in one CRS.</source>
        <translation>No hay transformación del SRC de {what} al de los puntos. Guarde ambos en un mismo SRC.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>{option} ({box}) misses the points ({data}). Check the CRS of both, and that X and Y are not swapped.</source>
        <translation>{option} ({box}) no abarca los puntos ({data}). Compruebe el SRC de ambos y que X e Y no estén intercambiadas.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>{option} cannot be brought to the raster's CRS. Check its own CRS, or clip it to the region of the points.</source>
        <translation>No se puede llevar {option} al SRC del ráster. Compruebe su SRC o recórtela a la región de los puntos.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>{option} holds no polygons and no closed lines. Give a polygon layer, or close the outline.</source>
        <translation>{option} no contiene polígonos ni líneas cerradas. Indique una capa de polígonos o cierre el contorno.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>{option} holds no lines and no polygons. Give a layer of those, or a table that has them as WKT.</source>
        <translation>{option} no contiene líneas ni polígonos. Indique una capa que los contenga, o una tabla que los tenga en WKT.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>{count} features have no geometry that can be read, and are left out.</source>
        <translation>{count} objetos no tienen una geometría legible, y se omiten.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>Some lines do not close, and are left out. Check the outline for gaps.</source>
        <translation>Algunas líneas no se cierran y se omiten. Compruebe si el contorno tiene huecos.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>The layer holds {kind} geometries, but kriging needs points. Convert them first, for example to centroids.</source>
        <translation>La capa contiene geometrías {kind}, pero el kriging necesita puntos. Conviértalas antes, por ejemplo en centroides.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>The name {path} is not in UTF-8, which GDAL needs. Rename the file or its folder.</source>
        <translation>El nombre {path} no está en UTF-8, como exige GDAL. Cambie el nombre del archivo o de su carpeta.</translation>
    </message>
    <message>
        <location filename="../core/jobs/names.py"/>
        <source>There is no field '{wanted}'. Set {option} to one of: {fields}.</source>
        <translation>No existe el campo '{wanted}'. Elija {option} entre: {fields}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/names.py"/>
        <source>The targets' field '{name}' is written as '{free}'.</source>
        <translation>El campo '{name}' de los destinos se escribe como '{free}'.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/averages.py"/>
        <source>{count} polygons have no mean: they have no area on the map, or a covariate is missing in part of them (rows {rows}).</source>
        <translation>{count} polígonos no tienen media: no tienen superficie en el mapa, o falta una covariable en parte de ellos (filas {rows}).</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/companions.py"/>
        <source>The report is a web page: name it .html.</source>
        <translation>El informe es una página web: use la extensión .html.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/companions.py"/>
        <source>The output is a model, not a map or a table: name it {name}.</source>
        <translation>La salida es un modelo, no un mapa ni una tabla: llámela {name}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/destinations.py"/>
        <source>Set {option} to the raster to write.</source>
        <translation>Indique en {option} el ráster a escribir.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/destinations.py"/>
        <source>Rasters are written as GeoTIFF or NetCDF: name {path} .tif or .nc.</source>
        <translation>Los rásteres se escriben en GeoTIFF o NetCDF: dé a {path} la extensión .tif o .nc.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/destinations.py"/>
        <source>Or set {at} to predict at points.</source>
        <translation>O defina {at} para predecir en puntos.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>{path} is an input. Choose another output name.</source>
        <translation>{path} es una entrada. Elija otro nombre de salida.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>Two outputs are named {path}. Give each its own name.</source>
        <translation>Dos salidas se llaman {path}. Dé a cada una su propio nombre.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>{path} is a folder or a device. Name a file.</source>
        <translation>{path} es una carpeta o un dispositivo. Indique un archivo.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>Set {option} to the file to write.</source>
        <translation>Indique en {option} el archivo que se escribirá.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>Wrote {paths}.</source>
        <translation>Escrito: {paths}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>Cannot write {paths}: {reason}. Check that the disk has room, that you may write to the folder and that no other program has the file open.</source>
        <translation>No se puede escribir {paths}: {reason}. Compruebe que hay espacio en el disco, que puede escribir en la carpeta y que ningún otro programa tiene abierto el archivo.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>the file could not be written in full</source>
        <translation>el archivo no se pudo escribir completo</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>The folder {folder} does not exist. Create it first.</source>
        <translation>La carpeta {folder} no existe. Créela primero.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>{path} exists. Choose another name, or set {option} to replace it.</source>
        <translation>{path} ya existe. Elija otro nombre o use {option} para reemplazarlo.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>{path} is read-only. Change that in its properties, or choose another name.</source>
        <translation>{path} es de solo lectura. Cámbielo en sus propiedades o elija otro nombre.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>The outputs could not be replaced, and earlier files could not be put back. Close the programs that use them, and move them back from {paths}.</source>
        <translation>No se pudieron reemplazar las salidas ni devolver los archivos anteriores a su sitio. Cierre los programas que los usan y recupérelos de {paths}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>Cannot replace {path}: it is open in another program or as a layer in QGIS, or it is not yours. Close it or remove the layer, or choose another name.</source>
        <translation>No se puede reemplazar {path}: está abierto en otro programa o como capa en QGIS, o no es suyo. Ciérrelo o quite la capa, o elija otro nombre.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/maps.py"/>
        <source>A raster would have {count:,} bands; the limit is {limit:,}. Give fewer values in {option}.</source>
        <translation>Un ráster tendría {count:,} bandas; el límite es {limit:,}. Dé menos valores en {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/maps.py"/>
        <source>{name}: prediction</source>
        <translation>{name}: predicción</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/maps.py"/>
        <source>{name}: standard deviation</source>
        <translation>{name}: desviación estándar</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/maps.py"/>
        <source>{name}: likeliest class</source>
        <translation>{name}: clase más probable</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/maps.py"/>
        <source>{name}: chance that it is wrong</source>
        <translation>{name}: probabilidad de que sea errónea</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/maps.py"/>
        <source>No cell of the raster can be predicted. Check that the covariate rasters cover it.</source>
        <translation>No se puede predecir ninguna celda del ráster. Compruebe que los rásteres de las covariables lo cubren.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/maps.py"/>
        <source>Every cell of the raster would be blank. Check {mask}, or raise {distance}.</source>
        <translation>Todas las celdas del ráster quedarían vacías. Compruebe {mask} o aumente {distance}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/netcdf.py"/>
        <source>The grid is rotated, and NetCDF cannot hold that. Name {path} .tif, or take another grid with {option}.</source>
        <translation>La malla está girada, y NetCDF no lo admite. Dé a {path} la extensión .tif o tome otra malla con {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>The points have no CRS, so they cannot be brought to {output_crs}. Set {crs} when you krige or fit them.</source>
        <translation>Los puntos no tienen SRC, así que no pueden reproyectarse a {output_crs}. Indique {crs} al hacer el kriging o el ajuste.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>No one UTM zone suits these points, so the raster stays in degrees, and its cells are {size} from north to south. Set {option} for a projected raster.</source>
        <translation>Ninguna zona UTM sirve para todos estos puntos, así que el ráster queda en grados y sus celdas miden {size} de norte a sur. Indique {option} para obtener un ráster proyectado.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>The points are in degrees and the cell size is a length, so the raster is in {name} ({code}). Set {option} for another CRS.</source>
        <translation>Los puntos están en grados y el tamaño de celda es una distancia, así que el ráster está en {name} ({code}). Indique {option} para usar otro SRC.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>Cells more than {margin} outside the outline of the points are left blank.</source>
        <translation>Las celdas a más de {margin} fuera del contorno de los puntos quedan vacías.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>The points lie outside the area that {output_crs} can show. Choose another, or check the CRS of the points.</source>
        <translation>Los puntos están fuera del área que {output_crs} puede representar. Elija otro o compruebe el SRC de los puntos.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>{option} is {box}; it must be XMIN YMIN XMAX YMAX, each minimum below its maximum.</source>
        <translation>{option} es {box}; debe ser XMIN YMIN XMAX YMAX, con cada mínimo menor que su máximo.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>{option} ({box}) lies outside the raster ({raster}). Check its CRS.</source>
        <translation>{option} ({box}) queda fuera del ráster ({raster}). Compruebe su SRC.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>The raster would have {columns:.6g} x {rows:.6g} cells; the limit is {cells:,} in all and {side:,} a side. Set {cell_size} to {size:g} or more, or a smaller {extent}.</source>
        <translation>El ráster tendría {columns:.6g} x {rows:.6g} celdas; el límite es {cells:,} en total y {side:,} por lado. Ajuste {cell_size} a {size:g} o más, o reduzca {extent}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>degrees</source>
        <translation>grados</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>Raster: {width} x {height} cells of {across:.6g} x {down:.6g} {unit}.</source>
        <translation>Ráster: {width} x {height} celdas de {across:.6g} x {down:.6g} {unit}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>One cell covers most of the area. {option} is in {unit}: set a smaller one.</source>
        <translation>Una sola celda cubre casi toda el área. {option} está en {unit}: indique un valor menor.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/results.py"/>
        <source>{option} has no point with a location.</source>
        <translation>{option}: ningún punto tiene ubicación.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/results.py"/>
        <source>{count} targets have no location, and so no prediction (rows {rows}).</source>
        <translation>{count} destinos no tienen ubicación y, por tanto, tampoco predicción (filas {rows}).</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/results.py"/>
        <source>The targets ({box}) all lie outside the points ({data}). Check the CRS of both, and that X and Y are not swapped.</source>
        <translation>Todos los destinos ({box}) quedan fuera de los puntos ({data}). Compruebe el SRC de ambos y que X e Y no estén intercambiadas.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/results.py"/>
        <source>{count} targets have no prediction: they lie outside the polygons that the model is kriged within, or in one that holds no point.</source>
        <translation>{count} puntos de destino no tienen predicción: están fuera de los polígonos dentro de los que se interpola el modelo, o en uno sin ningún punto.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/results.py"/>
        <source>{count} targets have no prediction: a covariate is missing there, or is of a class that no measured point has.</source>
        <translation>{count} puntos de destino no tienen predicción: falta allí una covariable, o su clase no es la de ningún punto medido.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/slices.py"/>
        <source>The results are for {values}. Set {option} for others.</source>
        <translation>Los resultados corresponden a {values}. Defina {option} para obtener otros.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/slices.py"/>
        <source>numbers, or START/END/STEP, as in 0/30/5</source>
        <translation>números, o INICIO/FIN/PASO, como 0/30/5</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/slices.py"/>
        <source>dates such as 2024-01-31 or 2024-01-31T12:00, or START/END/STEP, with a step such as 30min, 6h, 1d, 2w, 1mo or 1y</source>
        <translation>fechas como 2024-01-31 o 2024-01-31T12:00, o INICIO/FIN/PASO, con un paso como 30min, 6h, 1d, 2w, 1mo o 1y</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/slices.py"/>
        <source>{option} asks for {count:,.0f} values; the limit is {limit:,}. Take a longer step.</source>
        <translation>{option} pide {count:,.0f} valores; el límite es {limit:,}. Use un paso más largo.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/slices.py"/>
        <source>{option} is taken as three values. For a start, an end and a step, write {range}.</source>
        <translation>{option} se toma como tres valores. Para un inicio, un fin y un paso, escriba {range}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/parts/job.py"/>
        <source>{option} needs all the points at once, so this process reads every file.</source>
        <translation>{option} necesita todos los puntos a la vez, así que este proceso lee todos los archivos.</translation>
    </message>
    <message>
        <location filename="../core/jobs/parts/job.py"/>
        <source>The covariance is fitted to an overview of {count:,} points. The map uses all {total:,}.</source>
        <translation>La covarianza se ajusta a una vista general de {count:,} puntos. El mapa usa los {total:,}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/parts/layer.py"/>
        <source>{count:,} values are contradicted by their neighbours, or are codes for no data (rows {rows}).</source>
        <translation>{count:,} valores son contradichos por sus vecinos, o son códigos de sin datos (filas {rows}).</translation>
    </message>
    <message>
        <location filename="../core/jobs/parts/store.py"/>
        <source>A worker cannot reach {folder}. Every worker must find the inputs and the output's folder at the same paths, on a shared disk.</source>
        <translation>Un nodo de cálculo no puede acceder a {folder}. Cada nodo debe encontrar las entradas y la carpeta de salida en las mismas rutas, en un disco compartido.</translation>
    </message>
    <message>
        <location filename="../core/jobs/parts/survey.py"/>
        <source>Its field is '{name}', but that of {first} is '{other}'. Give all the files the same fields.</source>
        <translation>Su campo es «{name}», pero el de {first} es «{other}». Dé a todos los archivos los mismos campos.</translation>
    </message>
    <message>
        <location filename="../core/jobs/parts/survey.py"/>
        <source>{count:,} more files have such warnings ({files}). In all the files, {skipped:,} points were skipped.</source>
        <translation>Otros {count:,} archivos tienen advertencias así ({files}). En todos los archivos se omitieron {skipped:,} puntos.</translation>
    </message>
    <message>
        <location filename="../core/jobs/parts/survey.py"/>
        <source>Skipped {count:,} of {total:,} points, which lie outside {within} or on a line of {barriers}.</source>
        <translation>Se omitieron {count:,} de {total:,} puntos, que están fuera de {within} o sobre una línea de {barriers}.</translation>
    </message>
    <message>
        <location filename="../core/messages.py"/>
        <source>{shown} and {count} more</source>
        <translation>{shown} y {count} más</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>A model has either {time} or {z}. Leave one of them out, and choose one of its values with {where}.</source>
        <translation>Un modelo tiene {time} o {z}. Omita uno de los dos, y elija uno de sus valores con {where}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} has no effect when {cause} is {value}. Leave it out, or change {cause}.</source>
        <translation>{option} no tiene efecto cuando {cause} es {value}. Omita esta opción o cambie {cause}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} is for rasters; leave it out with {at}.</source>
        <translation>{option} es para rásteres; omítalo con {at}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>With {at} the components are columns: give {option} without a file.</source>
        <translation>Con {at} los componentes son columnas: dé {option} sin archivo.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>For a raster, set both {values} and the file to write, {file}.</source>
        <translation>Para un ráster, indique tanto {values} como el archivo que se escribirá, {file}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{like} already sets the grid. Leave out {cell_size} and {extent}.</source>
        <translation>{like} ya define la malla. Omita {cell_size} y {extent}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>Set {option} to the table to write.</source>
        <translation>Indique en {option} la tabla que se escribirá.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>Set both {x} and {y}, or neither.</source>
        <translation>Indique tanto {x} como {y}, o ninguno.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{name} cannot explain itself. Take it out of {option}.</source>
        <translation>{name} no puede explicarse a sí mismo. Quítelo de {option}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{name} is in both {first} and {second}. Keep it as a covariate if it is known wherever you predict, and otherwise as a secondary variable.</source>
        <translation>{name} está tanto en {first} como en {second}. Déjela como covariable si se conoce en todos los lugares donde predice, y si no como variable secundaria.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{name} holds the values. Set {option} to another field.</source>
        <translation>{name} contiene los valores. Elija otro campo para {option}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{name} holds the values. Set {option} to the field that names each point's line, pass or instrument.</source>
        <translation>{name} contiene los valores. Indique en {option} el campo que nombra la línea, la pasada o el instrumento de cada punto.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} is for a field of classes, and this one holds amounts. Leave it out, or fit with {classes}.</source>
        <translation>{option} es para un campo de clases, y este contiene cantidades. Quite esa opción, o ajuste con {classes}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} is for amounts, and this field holds classes. Leave it out.</source>
        <translation>{option} es para cantidades, y este campo contiene clases. Quite esa opción.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} names {name}, which is not a covariate. Add it as one.</source>
        <translation>{option} nombra a {name}, que no es una covariable. Añádala como tal.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} names {name}, which has no raster in {rasters}. Add it there.</source>
        <translation>{option} nombra {name}, que no tiene ráster en {rasters}. Añádalo allí.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} needs a model that was fitted with {kind}. Leave it out, or fit the model again.</source>
        <translation>{option} necesita un modelo ajustado con {kind}. Omita esta opción, o vuelva a ajustar el modelo.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} needs {at}.</source>
        <translation>{option} necesita {at}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} cannot be combined with {cause}. Leave one of them out.</source>
        <translation>{option} no se puede combinar con {cause}. Quite uno de los dos.</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>the name of a file</source>
        <translation>el nombre de un archivo</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>a whole number</source>
        <translation>un número entero</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>a number, alone or with one of the units {units}</source>
        <translation>un número, solo o con una de las unidades {units}</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>a number</source>
        <translation>un número</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>of the form {form}</source>
        <translation>de la forma {form}</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>names, each with its raster's file</source>
        <translation>nombres, cada uno con el archivo de su ráster</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>Two rasters in {option} have one name. Give each its own.</source>
        <translation>Dos rásteres de {option} tienen el mismo nombre. Dé a cada uno el suyo.</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>a layer and the name of its field</source>
        <translation>una capa y el nombre de su campo</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>{option} is {value}; it must be {wanted}.</source>
        <translation>{option} es {value}; debe ser {wanted}.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>a number above 0</source>
        <translation>un número mayor que 0</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>0 or more</source>
        <translation>0 o más</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Lasso and EM</source>
        <translation>Lasso y EM</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Tapering only</source>
        <translation>Solo atenuación</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Low rank</source>
        <translation>Rango bajo</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Spherical</source>
        <translation>Esférico</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Logarithm</source>
        <translation>Logaritmo</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Normal score</source>
        <translation>Puntuaciones normales</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Constant</source>
        <translation>Constante</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Linear</source>
        <translation>Lineal</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Quadratic</source>
        <translation>Cuadrática</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Exponential</source>
        <translation>Exponencial</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Cubic</source>
        <translation>Cúbico</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Gaussian</source>
        <translation>Gaussiano</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Random folds</source>
        <translation>Particiones aleatorias</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Spatial blocks</source>
        <translation>Bloques espaciales</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The same seed gives the same result.</source>
        <translation>La misma semilla da el mismo resultado.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Random seed</source>
        <translation>Semilla aleatoria</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Validation scheme</source>
        <translation>Esquema de validación</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>How many parts the points are split into.</source>
        <translation>En cuántas partes se dividen los puntos.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Folds</source>
        <translation>Particiones</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>2 or more</source>
        <translation>2 o más</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>input</source>
        <translation>entrada</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A file saved by Fit a model, or by the taperkrig command.</source>
        <translation>Un archivo guardado por Ajustar un modelo, o por el comando taperkrig.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The measurements, in any CRS. Of lines, such as contours, the vertices are taken.</source>
        <translation>Las mediciones, en cualquier SRC. De las líneas, como las curvas de nivel, se toman los vértices.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Numbers, which may be limits such as &lt;0.5, or the names of classes. Points without a value are skipped and counted. It may be left out if the layer has only one field, or only one beside ids. The geometry's Z counts as a field.</source>
        <translation>Números, que pueden ser límites como &lt;0.5, o nombres de clases. Los puntos sin valor se omiten y se cuentan. Puede omitirse si la capa solo tiene un campo, o solo uno además de los identificadores. La Z de la geometría cuenta como un campo.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Field to krige</source>
        <translation>Campo a interpolar</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Map the likeliest class and the probability of each, as of soil types or land cover. A field of words is taken as classes anyway.</source>
        <translation>Cartografiar la clase más probable y la probabilidad de cada una, como en tipos de suelo o cobertura del terreno. Un campo de palabras se toma siempre como clases.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The field holds codes of classes</source>
        <translation>El campo contiene códigos de clases</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Use only the rows with this value, such as analyte=zinc. A row must match every field that is named, in any of the values given for it.</source>
        <translation>Usar solo las filas con este valor, como analito=zinc. Una fila debe tener, en cada campo nombrado, alguno de los valores indicados.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Rows to use</source>
        <translation>Filas que usar</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The field that marks values as not detected, with U, &lt; or the like. If not set, it is found by its name.</source>
        <translation>El campo que señala los valores no detectados, con U, &lt; o algo parecido. Si no se indica, se busca por su nombre.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Qualifier field</source>
        <translation>Campo de calificador</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The field with the limit of the values that were not detected and have no number. If not set, it is found by its name.</source>
        <translation>El campo con el límite de los valores no detectados que no tienen número. Si no se indica, se busca por su nombre.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Detection limit field</source>
        <translation>Campo de límite de detección</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The layer or sheet, if there are several.</source>
        <translation>La capa o la hoja, si hay varias.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A table's easting or longitude. If not set, it is found by its name.</source>
        <translation>La coordenada este o la longitud de una tabla. Si no se indica, se busca por su nombre.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A table's northing or latitude.</source>
        <translation>La coordenada norte o la latitud de una tabla.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Codes such as -9999 that mean no data, in the field or a covariate.</source>
        <translation>Códigos como -9999 que significan sin datos, en el campo o en una covariable.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>No-data values</source>
        <translation>Valores sin datos</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>For a layer whose CRS is missing or wrong. The coordinates are not reprojected.</source>
        <translation>Para una capa cuyo SRC falta o es erróneo. Las coordenadas no se reproyectan.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>True CRS of the points</source>
        <translation>SRC real de los puntos</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The decimal mark, '.' or ',', of a table that can be read both ways.</source>
        <translation>El separador decimal, '.' o ',', de una tabla que puede leerse de ambas formas.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>'.' or ','</source>
        <translation>'.' o ','</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The encoding of a text table or Shapefile, such as cp1250.</source>
        <translation>La codificación de una tabla de texto o un Shapefile, como cp1250.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>covariates, errors and tracks</source>
        <translation>covariables, errores y trayectorias</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Fields that help explain the values. They must also be known wherever you predict.</source>
        <translation>Campos que ayudan a explicar los valores. También deben conocerse allí donde prediga.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Covariate fields</source>
        <translation>Campos de covariables</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Covariates as rasters, in any CRS and resolution.</source>
        <translation>Covariables en forma de ráster, en cualquier SRC y resolución.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Covariate rasters</source>
        <translation>Rásteres de covariables</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Rasters of which every band is a covariate, in any mix of grids and CRSs. Each is called by its description, or else by its raster.</source>
        <translation>Rásteres en los que cada banda es una covariable, con cualquier mezcla de cuadrículas y SRC. Cada una se llama como su descripción o, si no, como su ráster.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Covariate stack</source>
        <translation>Pila de covariables</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The band of a covariate's raster, by its name or number, such as elevation=2. If not set, the band that has the covariate's name.</source>
        <translation>La banda del ráster de una covariable, por su nombre o número, como altitud=2. Si no se indica, la banda que lleva el nombre de la covariable.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Covariate bands</source>
        <translation>Bandas de covariables</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The names of covariates whose numbers are classes.</source>
        <translation>Los nombres de las covariables cuyos números son clases.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Categorical covariates</source>
        <translation>Covariables categóricas</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The standard deviation of each measurement.</source>
        <translation>La desviación estándar de cada medición.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Measurement error field</source>
        <translation>Campo del error de medición</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The survey line, harvester pass or instrument of each point. Each gets an offset and a slow drift, which stay out of the map.</source>
        <translation>La línea de levantamiento, la pasada de cosechadora o el instrumento de cada punto. Cada uno recibe un desfase y una deriva lenta, que quedan fuera del mapa.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Track field</source>
        <translation>Campo de trayectoria</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>secondary variables</source>
        <translation>variables secundarias</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Other measurements that go with the values, for cokriging. Rows that have only these count too, and nothing is needed where you predict.</source>
        <translation>Otras medidas relacionadas con los valores, para el cokriging. Las filas que solo tienen estas también cuentan, y no hace falta nada donde se predice.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Secondary fields</source>
        <translation>Campos secundarios</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A secondary variable from other points, such as a sensor's readings, in any CRS.</source>
        <translation>Una variable secundaria de otros puntos, como las lecturas de un sensor, en cualquier SRC.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Secondary layer</source>
        <translation>Capa secundaria</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>barriers</source>
        <translation>barreras</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Polygons, such as a lake, in any CRS. Values are related by paths inside them, and cells outside are left blank.</source>
        <translation>Polígonos, como un lago, en cualquier SRC. Los valores se relacionan por caminos interiores, y las celdas exteriores quedan en blanco.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Krige within</source>
        <translation>Interpolar dentro de</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The polygons' layer, if there are several.</source>
        <translation>La capa de los polígonos, si hay varias.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Lines or polygons, such as faults, in any CRS. Values are related by paths that go round them.</source>
        <translation>Líneas o polígonos, como fallas, en cualquier SRC. Los valores se relacionan por caminos que los rodean.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Barriers</source>
        <translation>Barreras</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>time or depth</source>
        <translation>tiempo o profundidad</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Dates, dates with times, or numbers. Values that are near in time then inform each other too.</source>
        <translation>Fechas, fechas con hora, o números. Los valores cercanos en el tiempo se informan entonces también entre sí.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Time field</source>
        <translation>Campo de tiempo</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Heights or depths, in any unit. The geometry's Z counts as a field.</source>
        <translation>Alturas o profundidades, en cualquier unidad. La Z de la geometría cuenta como un campo.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Height or depth field</source>
        <translation>Campo de altura o profundidad</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Values such as 2024-06-01 or 2024-06-01T12:00, or START/END/STEP, such as 2024-06-01/2024-06-30/1d. If not set, those of the targets, or else a few that span the data.</source>
        <translation>Valores como 2024-06-01 o 2024-06-01T12:00, o INICIO/FIN/PASO, como 2024-06-01/2024-06-30/1d. Si no se define, los de los puntos de destino, o si no unos pocos que abarcan los datos.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Times to predict at</source>
        <translation>Momentos que predecir</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Values, or START/END/STEP, such as 0/30/5. If not set, those of the targets, or else a few that span the data.</source>
        <translation>Valores, o INICIO/FIN/PASO, como 0/30/5. Si no se define, los de los puntos de destino, o si no unos pocos que abarcan los datos.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Heights or depths to predict at</source>
        <translation>Alturas o profundidades que predecir</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>output</source>
        <translation>salida</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The prediction: a GeoTIFF or a NetCDF file (.nc), or a .csv or .gpkg table if there are targets.</source>
        <translation>La predicción: un GeoTIFF o un archivo NetCDF (.nc), o una tabla .csv o .gpkg si hay puntos de destino.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The model file, such as zinc.tkm.</source>
        <translation>El archivo del modelo, como zinc.tkm.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The residual points, as a .csv or .gpkg table.</source>
        <translation>Los puntos de residuos, como tabla .csv o .gpkg.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A self-contained HTML file.</source>
        <translation>Un archivo HTML autónomo.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The lags, as a .csv or .gpkg table.</source>
        <translation>Las clases de distancia, como tabla .csv o .gpkg.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The GeoTIFF of the standard deviation or, for classes, of the chance that the likeliest one is wrong.</source>
        <translation>El GeoTIFF de la desviación estándar o, para clases, de la probabilidad de que la más probable sea errónea.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>For classes: a GeoTIFF with a band for the probability of each.</source>
        <translation>Para clases: un GeoTIFF con una banda para la probabilidad de cada una.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Also write a report on the map, as a self-contained HTML file.</source>
        <translation>Escribir también un informe sobre el mapa, como archivo HTML autónomo.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Also save the model, for risk maps and other results without a new fit.</source>
        <translation>Guardar también el modelo, para mapas de riesgo y otros resultados sin un nuevo ajuste.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The plot, as an .svg or .html file.</source>
        <translation>El gráfico, como archivo .svg o .html.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The layer to write in a GeoPackage. If not set, the file's name.</source>
        <translation>La capa que se escribirá en un GeoPackage. Si no se indica, el nombre del archivo.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Give the standard deviation of the surface, not that of a new measurement.</source>
        <translation>Dar la desviación estándar de la superficie, no la de una nueva medición.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Leave noise out of the standard deviation</source>
        <translation>Excluir el ruido de la desviación estándar</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>At a point's own location, give the value measured there.</source>
        <translation>En la ubicación de un punto, dar el valor medido allí.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Honour the data exactly</source>
        <translation>Respetar los datos exactamente</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Predict each cell's mean, in place of the value at its centre.</source>
        <translation>Predecir la media de cada celda, en lugar del valor en su centro.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Average over each cell</source>
        <translation>Promediar sobre cada celda</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Replace existing outputs.</source>
        <translation>Reemplazar las salidas existentes.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Print the result as JSON.</source>
        <translation>Mostrar el resultado como JSON.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>targets, in place of a grid</source>
        <translation>destinos, en lugar de una malla</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Where to predict, in any CRS.</source>
        <translation>Dónde predecir, en cualquier SRC.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Target points</source>
        <translation>Puntos de destino</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The targets' CRS. If not set, their own, or else that of the points.</source>
        <translation>El SRC de los puntos de destino. Si no se indica, el suyo o, en su defecto, el de los puntos.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The areas to average over, in any CRS.</source>
        <translation>Las áreas sobre las que promediar, en cualquier SRC.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Polygons</source>
        <translation>Polígonos</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>risk, components and simulation</source>
        <translation>riesgo, componentes y simulación</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Give the probability of exceeding each of these limits, which are in the units of the field.</source>
        <translation>Da la probabilidad de superar cada uno de estos límites, expresados en las unidades del campo.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Thresholds</source>
        <translation>Umbrales</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A GeoTIFF with a band for each threshold.</source>
        <translation>Un GeoTIFF con una banda por umbral.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>One or more probabilities between 0 and 1, such as 0.05 0.95.</source>
        <translation>Una o más probabilidades entre 0 y 1, como 0.05 0.95.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Quantiles</source>
        <translation>Cuantiles</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>between 0 and 1, such as 0.9</source>
        <translation>entre 0 y 1, como 0.9</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A GeoTIFF with a band for each quantile.</source>
        <translation>Un GeoTIFF con una banda por cuantil.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Split the prediction into trend, medium scale and small scale. For a grid, name the GeoTIFF; for targets, give no file.</source>
        <translation>Descompone la predicción en tendencia, escala media y escala pequeña. Para una malla, indique el GeoTIFF; para puntos de destino, no indique archivo.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>How many surfaces to draw.</source>
        <translation>Cuántas superficies generar.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Realisations</source>
        <translation>Realizaciones</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>from 1 to 500; for more, run again with another seed</source>
        <translation>de 1 a 500; para obtener más, ejecute de nuevo con otra semilla</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A GeoTIFF with a band for each realisation.</source>
        <translation>Un GeoTIFF con una banda por realización.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>grid</source>
        <translation>malla</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>If not set, it is chosen from the spacing of the points.</source>
        <translation>Si no se indica, se elige según el espaciado de los puntos.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Cell size</source>
        <translation>Tamaño de celda</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>What the raster covers. If not set, the mask or the points.</source>
        <translation>Lo que cubre el ráster. Si no se indica, la máscara o los puntos.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Extent</source>
        <translation>Extensión</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Cells outside these polygons or closed lines are left blank.</source>
        <translation>Las celdas fuera de estos polígonos o líneas cerradas quedan vacías.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Mask</source>
        <translation>Máscara</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Leave blank what lies outside the outline of the points, with a margin. Gaps inside the outline are filled.</source>
        <translation>Dejar vacío lo que queda fuera del contorno de los puntos, con un margen. Los huecos dentro del contorno se rellenan.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Clip to the outline of the points</source>
        <translation>Recortar al contorno de los puntos</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>If not set, that of the points, or their UTM zone if they are in degrees and the cell size has a unit.</source>
        <translation>Si no se indica, el de los puntos, o su zona UTM si están en grados y el tamaño de celda tiene unidad.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>CRS of the rasters</source>
        <translation>SRC de los rásteres</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The results take this raster's grid and CRS, in place of a cell size and an extent.</source>
        <translation>Los resultados toman la malla y el SRC de este ráster, en lugar de un tamaño de celda y una extensión.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Template raster</source>
        <translation>Ráster de referencia</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Cells this far from every point are left blank. In CRS units, or metres for longitude and latitude.</source>
        <translation>Las celdas a esta distancia de todo punto quedan vacías. En unidades del SRC, o metros para longitud y latitud.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Maximum distance</source>
        <translation>Distancia máxima</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>model: what is not set is found from the data</source>
        <translation>modelo: lo que no se indica se obtiene de los datos</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>For skewed values. Automatic takes one only if it predicts clearly better. The results are in the units of the field.</source>
        <translation>Para valores asimétricos. Automático toma una solo si predice claramente mejor. Los resultados están en las unidades del campo.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Transform</source>
        <translation>Transformación</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The lowest and the highest possible value, such as 0 100. Either may be none. If not set, values that crowd toward 0 are kept from going below it.</source>
        <translation>El valor más bajo y el más alto posibles, como 0 100. Cualquiera puede ser none. Si no se indica, a los valores que se agolpan hacia 0 se les impide bajar de él.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Bounds</source>
        <translation>Cotas</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>a lower and then a higher number, either of which may be none</source>
        <translation>un número menor y luego uno mayor, cualquiera de los cuales puede ser none</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>What to do with a lone value that its neighbours contradict. Automatic allows that it is an error or a small real feature, and is uncertain near it. Drop takes it for an error. Keep uses every value as it is.</source>
        <translation>Qué hacer con un valor aislado que sus vecinos contradicen. Automático admite que es un error o un pequeño rasgo real, y es incierto cerca de él. Descartar lo toma por un error. Conservar usa cada valor tal como está.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Keep</source>
        <translation>Conservar (keep)</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Drop</source>
        <translation>Descartar (drop)</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Automatic lets the effects curve and interact, and shrinks those that the data do not support. Linear gives classical kriging with external drift.</source>
        <translation>Automático deja que los efectos se curven e interactúen, y reduce los que los datos no respaldan. Lineal da el kriging clásico con deriva externa.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Effect of the covariates</source>
        <translation>Efecto de las covariables</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The value along the outline of the polygons that are kriged within, such as 0 for a lake's depth.</source>
        <translation>El valor a lo largo del contorno de los polígonos dentro de los que se interpola, como 0 para la profundidad de un lago.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Value at the shore</source>
        <translation>Valor en la orilla</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Automatic suits most data. The others are those of Romary and Desassis.</source>
        <translation>Automático sirve para la mayoría de los datos. Los demás son los de Romary y Desassis.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The large-scale drift of the values.</source>
        <translation>La deriva general de los valores.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Trend</source>
        <translation>Tendencia</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Selected from the data</source>
        <translation>Elegida según los datos</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The function that ends the small-scale covariance.</source>
        <translation>La función que anula la covarianza de corta distancia más allá de su alcance.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Taper</source>
        <translation>Atenuación (taper)</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Where the small-scale covariance ends. In CRS units, or metres for longitude and latitude.</source>
        <translation>Dónde termina la covarianza de corta distancia. En unidades del SRC, o metros para longitud y latitud.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Taper range</source>
        <translation>Alcance de atenuación</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>How many levels the multiresolution basis has.</source>
        <translation>Cuántos niveles tiene la base multirresolución.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Levels</source>
        <translation>Niveles</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The shape of the variogram.</source>
        <translation>La forma del variograma.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Covariance model</source>
        <translation>Modelo de covarianza</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Along the major axis. In CRS units, or metres for longitude and latitude.</source>
        <translation>En el eje mayor. En unidades del SRC, o metros para longitud y latitud.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Range</source>
        <translation>Alcance</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The variance of the surface, without the nugget.</source>
        <translation>La varianza de la superficie, sin la pepita.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Partial sill</source>
        <translation>Meseta parcial</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The variance of the noise.</source>
        <translation>La varianza del ruido.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Nugget</source>
        <translation>Efecto pepita</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Of the Matérn covariance.</source>
        <translation>De la covarianza de Matérn.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Smoothness</source>
        <translation>Suavidad</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>a number above 0, and at most 20</source>
        <translation>un número mayor que 0, y como máximo 20</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The major axis in degrees clockwise from north, and the major range over the minor one.</source>
        <translation>El eje mayor en grados en sentido horario desde el norte, y el alcance mayor dividido por el menor.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Anisotropy ratio</source>
        <translation>Razón de anisotropía</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>an azimuth in degrees and a ratio of 1 or more</source>
        <translation>un acimut en grados y una razón de 1 o más</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Used by the low-rank method only.</source>
        <translation>Solo la usa el método de rango bajo.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Low-rank basis</source>
        <translation>Base de rango bajo</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Bisquare</source>
        <translation>Bicuadrado</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The shapes of the functions that the lasso selects from.</source>
        <translation>Las formas de las funciones entre las que elige el lasso.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Dictionary kernels</source>
        <translation>Núcleos del diccionario</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The ranges of those functions.</source>
        <translation>Los alcances de esas funciones.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Dictionary ranges</source>
        <translation>Alcances del diccionario</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>variogram</source>
        <translation>variograma</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>For skewed values. The variogram is that of the transformed values.</source>
        <translation>Para valores asimétricos. El variograma es el de los valores transformados.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>It is fitted by least squares, with any covariates, and taken off.</source>
        <translation>Se ajusta por mínimos cuadrados, con las covariables que haya, y se resta.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>If not set, a third of the diagonal of the points' extent. In CRS units, or metres for longitude and latitude.</source>
        <translation>Si no se indica, un tercio de la diagonal de la extensión de los puntos. En unidades del SRC, o metros para longitud y latitud.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Longest lag</source>
        <translation>Distancia máxima de los pares</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>How many classes of distance there are, all of one width.</source>
        <translation>Cuántas clases de distancia hay, todas del mismo ancho.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Lags</source>
        <translation>Clases de distancia</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>from 3 to 1000</source>
        <translation>de 3 a 1000</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>How many directions to show apart, beside all of them together.</source>
        <translation>Cuántas direcciones mostrar por separado, además de todas juntas.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Directions</source>
        <translation>Direcciones</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>from 1 to 8</source>
        <translation>de 1 a 8</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The model to fit. If not set, the one that fits best.</source>
        <translation>El modelo que se ajustará. Si no se indica, el que mejor se ajusta.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>comparison</source>
        <translation>comparación</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>If none is chosen, all are compared.</source>
        <translation>Si no se elige ninguno, se comparan todos.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Spatial blocks test prediction in gaps.</source>
        <translation>Los bloques espaciales prueban la predicción en los huecos.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>validation</source>
        <translation>validación</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Map distances tell how good the whole map is: each point is predicted from as far away as a cell is. Spatial blocks test prediction in gaps. Folds and blocks fit the model again each time, so they take longer.</source>
        <translation>Las distancias del mapa indican la calidad de todo el mapa: cada punto se predice desde tan lejos como una celda. Los bloques espaciales prueban la predicción en los huecos. Las particiones y los bloques vuelven a ajustar el modelo cada vez, por lo que tardan más.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Leave one out</source>
        <translation>Dejar uno fuera</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Map distances</source>
        <translation>Distancias del mapa</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>running</source>
        <translation>ejecución</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>If not set, every core is used.</source>
        <translation>Si no se indica, se usan todos los núcleos.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Threads</source>
        <translation>Hilos</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The memory that the job may use, in GiB. With less it works in smaller parts, and it is refused if even those do not fit. If not set, all that the machine or its container has, free or not.</source>
        <translation>La memoria que puede usar el proceso, en GiB. Con menos trabaja por partes más pequeñas, y se rechaza si ni siquiera estas caben. Si no se indica, toda la del equipo o su contenedor, esté libre o no.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Memory budget (GiB)</source>
        <translation>Límite de memoria (GiB)</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Share the work with the Dask cluster at this address.</source>
        <translation>Compartir el trabajo con el clúster Dask de esta dirección.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A Dask client, whose cluster shares the work.</source>
        <translation>Un cliente Dask, cuyo clúster comparte el trabajo.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Called with the share of the work that is done, from 0 to 1.</source>
        <translation>Se llama con la fracción del trabajo realizada, de 0 a 1.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Print only warnings and errors.</source>
        <translation>Mostrar solo advertencias y errores.</translation>
    </message>
    <message>
        <location filename="../core/runtime/executor.py"/>
        <source>The Dask cluster stopped before the job was done. Check that its scheduler runs and that its workers have enough memory, then try again.</source>
        <translation>El clúster de Dask se detuvo antes de terminar el trabajo. Compruebe que su planificador está en marcha y que sus nodos tienen memoria suficiente, y vuelva a intentarlo.</translation>
    </message>
    <message>
        <location filename="../core/runtime/helper.py"/>
        <source>A worker process stopped, most likely for lack of memory. Set {memory} to what is free, or {threads} to 1.</source>
        <translation>Un proceso de cálculo se detuvo, probablemente por falta de memoria. Ajuste {memory} a la memoria libre, o {threads} a 1.</translation>
    </message>
    <message>
        <location filename="../core/runtime/memory.py"/>
        <source>Kriging {count} points needs about {needed} GiB of memory, and {allowed} GiB are available. Raise {option}, close other programs or use a larger machine.</source>
        <translation>El kriging de {count} puntos necesita unos {needed} GiB de memoria y hay {allowed} GiB disponibles. Aumente {option}, cierre otros programas o use un equipo mayor.</translation>
    </message>
    <message>
        <location filename="../core/runtime/optional.py"/>
        <source>To get it, run: {command}</source>
        <translation>Para obtenerlo, ejecute: {command}</translation>
    </message>
    <message>
        <location filename="../core/runtime/optional.py"/>
        <source>To get it, open the OSGeo4W Shell from the Start menu, run this, and restart QGIS: {command}</source>
        <translation>Para obtenerlo, abra OSGeo4W Shell desde el menú Inicio, ejecute esto y reinicie QGIS: {command}</translation>
    </message>
    <message>
        <location filename="../core/runtime/optional.py"/>
        <source>Install it with your system's package manager, and restart QGIS.</source>
        <translation>Instálelo con el gestor de paquetes de su sistema y reinicie QGIS.</translation>
    </message>
    <message>
        <location filename="../core/runtime/optional.py"/>
        <source>To get it, run this in a terminal, and restart QGIS: {command}</source>
        <translation>Para obtenerlo, ejecute esto en una terminal y reinicie QGIS: {command}</translation>
    </message>
    <message>
        <location filename="../core/runtime/optional.py"/>
        <source>This needs the Python package {package}, which is missing or does not load. {advice}</source>
        <translation>Se necesita el paquete de Python {package}, que falta o no se carga. {advice}</translation>
    </message>
    <message>
        <location filename="../core/solver/posterior.py"/>
        <source>The taper's range holds about {count} points, too many for a layer of this size. Shorten {option} or leave it out.</source>
        <translation>El alcance de atenuación abarca unos {count} puntos, demasiados para una capa de este tamaño. Reduzca {option} o déjelo sin definir.</translation>
    </message>
    <message>
        <location filename="../core/solver/system.py"/>
        <source>The kriging system cannot be solved with this covariance. Set {nugget} above 0, or choose a rougher covariance.</source>
        <translation>El sistema de kriging no puede resolverse con esta covarianza. Dé a {nugget} un valor mayor que 0, o elija una covarianza menos suave.</translation>
    </message>
    <message>
        <location filename="../core/solver/system.py"/>
        <source>The kriging system did not converge: near some points the map is off by {misfit:.2g} times the values' standard deviation, and it may be more between them. Set {nugget} above 0, or choose a rougher covariance.</source>
        <translation>El sistema de kriging no convergió: cerca de algunos puntos el mapa se desvía {misfit:.2g} veces la desviación estándar de los valores, y quizá más entre ellos. Dé a {nugget} un valor mayor que 0, o elija una covarianza menos suave.</translation>
    </message>
    <message>
        <location filename="../core/storage/reader.py"/>
        <source>Cannot read the model {path}: {reason}. Check the name and the folder.</source>
        <translation>No se puede leer el modelo {path}: {reason}. Revise el nombre y la carpeta.</translation>
    </message>
    <message>
        <location filename="../core/storage/reader.py"/>
        <source>{path} is damaged or was edited, or is not a TaperKrig model. Copy it again, or fit the points to make a model.</source>
        <translation>{path} está dañado o fue editado, o no es un modelo de TaperKrig. Cópielo de nuevo, o ajuste los puntos para crear un modelo.</translation>
    </message>
    <message>
        <location filename="../core/storage/reader.py"/>
        <source>{path} is a model of format {found}, and this TaperKrig reads up to {known}. Upgrade TaperKrig, or fit the model again.</source>
        <translation>{path} es un modelo de formato {found}, y este TaperKrig lee hasta el {known}. Actualice TaperKrig, o ajuste de nuevo el modelo.</translation>
    </message>
    <message>
        <location filename="../plugin/algorithm.py"/>
        <source>Give at least one number in {option}.</source>
        <translation>Dé al menos un número en {option}.</translation>
    </message>
    <message>
        <location filename="../plugin/algorithm.py"/>
        <source>Kriging</source>
        <translation>Kriging</translation>
    </message>
    <message>
        <location filename="../plugin/algorithm.py"/>
        <source>Saved models</source>
        <translation>Modelos guardados</translation>
    </message>
    <message>
        <location filename="../plugin/algorithm.py"/>
        <source>Risk and simulation</source>
        <translation>Riesgo y simulación</translation>
    </message>
    <message>
        <location filename="../plugin/algorithm.py"/>
        <source>kriging, interpolation, geostatistics, variogram, uncertainty</source>
        <translation>krigeaje, interpolación, geoestadística, variograma, incertidumbre</translation>
    </message>
    <message>
        <location filename="../plugin/algorithm.py"/>
        <source>Cancelled. Nothing was written.</source>
        <translation>Cancelado. No se escribió nada.</translation>
    </message>
    <message>
        <location filename="../plugin/algorithm.py"/>
        <source>QGIS ran out of memory. Close other programs, or set a memory budget.</source>
        <translation>QGIS se quedó sin memoria. Cierre otros programas o fije un límite de memoria.</translation>
    </message>
    <message>
        <location filename="../plugin/call.py"/>
        <source>{option} cannot be opened. Check that the layer still exists.</source>
        <translation>No se puede abrir {option}. Compruebe que la capa aún existe.</translation>
    </message>
    <message>
        <location filename="../plugin/io/feature_output.py"/>
        <source>another program is using it</source>
        <translation>otro programa lo está usando</translation>
    </message>
    <message>
        <location filename="../plugin/io/layers.py"/>
        <source>This is not a known CRS. Give an EPSG code such as EPSG:4326.</source>
        <translation>Este no es un SRC conocido. Indique un código EPSG como EPSG:4326.</translation>
    </message>
    <message>
        <location filename="../plugin/io/layers.py"/>
        <source>'{name}' only numbers the features. Check {option}.</source>
        <translation>'{name}' solo numera los objetos. Compruebe {option}.</translation>
    </message>
    <message>
        <location filename="../plugin/io/layers.py"/>
        <source>The layer holds polygons. For the mean of each, fit a model and run “{name}”.</source>
        <translation>La capa contiene polígonos. Para la media de cada uno, ajuste un modelo y ejecute «{name}».</translation>
    </message>
    <message>
        <location filename="../plugin/io/layers.py"/>
        <source>Polygon means</source>
        <translation>Medias por polígono</translation>
    </message>
    <message>
        <location filename="../plugin/io/rasters.py"/>
        <source>Two layers of {option} are called {name}. Rename one.</source>
        <translation>Dos capas de {option} se llaman {name}. Cambie el nombre de una.</translation>
    </message>
    <message>
        <location filename="../plugin/io/rasters.py"/>
        <source>The raster {name} cannot be read. Export it to a GeoTIFF first.</source>
        <translation>No se puede leer el ráster {name}. Expórtelo antes a GeoTIFF.</translation>
    </message>
    <message>
        <location filename="../plugin/io/rasters.py"/>
        <source>{option} has no fixed cells. Choose a raster file.</source>
        <translation>{option} no tiene celdas fijas. Elija un archivo ráster.</translation>
    </message>
    <message>
        <location filename="../plugin/language.py"/>
        <source>“{label}”</source>
        <translation>«{label}»</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>The major range over the minor one. 1 turns anisotropy off.</source>
        <translation>El alcance mayor dividido por el menor. 1 desactiva la anisotropía.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Untick it to fill a mask or an extent to its edges.</source>
        <translation>Desmarque esta casilla para rellenar una máscara o una extensión hasta sus bordes.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Each covariate is known by its layer's name.</source>
        <translation>Cada covariable se identifica por el nombre de su capa.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Separate them by spaces.</source>
        <translation>Sepárelos con espacios.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Separate them by semicolons.</source>
        <translation>Sepárelos con punto y coma.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Anisotropy azimuth</source>
        <translation>Acimut de anisotropía</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Of the major axis, in degrees clockwise from north.</source>
        <translation>Del eje mayor, en grados desde el norte en sentido horario.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Values from the geometry</source>
        <translation>Valores de la geometría</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Krige the Z or M of the points, in place of a field.</source>
        <translation>Interpolar la Z o la M de los puntos, en lugar de un campo.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Height from the geometry</source>
        <translation>Altura tomada de la geometría</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Take the Z of the points, in place of a field of heights.</source>
        <translation>Tomar la Z de los puntos, en lugar de un campo de alturas.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Fields of the secondary layer</source>
        <translation>Campos de la capa secundaria</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Each is one secondary variable.</source>
        <translation>Cada uno es una variable secundaria.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Mask raster</source>
        <translation>Ráster de máscara</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>In place of a mask: keep the cells where this has a value.</source>
        <translation>En lugar de una máscara: conservar las celdas donde este ráster tiene valor.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Cell size is in metres</source>
        <translation>Tamaño de celda en metros</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Points in degrees then get a raster in their UTM zone. If it is unticked, the cell size is in the unit of the raster's CRS.</source>
        <translation>Los puntos en grados dan entonces un ráster en su zona UTM. Si no se marca, el tamaño de celda está en la unidad del SRC del ráster.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Unit of lengths</source>
        <translation>Unidad de las distancias</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>That of the CRS</source>
        <translation>La del SRC</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Of the ranges, lags and distances, but not of the cell size.</source>
        <translation>De los alcances, las clases de distancia y las distancias, pero no del tamaño de celda.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>The map's verdict, variogram and validation, as one web page.</source>
        <translation>El veredicto sobre el mapa, su variograma y su validación, en una página web.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>The fitted model, with its points.</source>
        <translation>El modelo ajustado, con sus puntos.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Report</source>
        <translation>Informe</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>The uncertainty of each cell, in the units of the field. For classes, it is the chance that the likeliest one is wrong.</source>
        <translation>La incertidumbre de cada celda, en las unidades del campo. Para clases, es la probabilidad de que la más probable sea errónea.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>The kriged surface, as a GeoTIFF.</source>
        <translation>La superficie interpolada, como GeoTIFF.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Probabilities of classes</source>
        <translation>Probabilidades de las clases</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Every target, with its attributes and the fields 'prediction' and 'sd'.</source>
        <translation>Cada destino, con sus atributos y los campos 'prediction' y 'sd'.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Predicted points</source>
        <translation>Puntos predichos</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>HTML files</source>
        <translation>Archivos HTML</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>TaperKrig models</source>
        <translation>Modelos de TaperKrig</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Root mean squared error</source>
        <translation>Raíz del error cuadrático medio</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Mean absolute error</source>
        <translation>Error absoluto medio</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Continuous ranked probability score</source>
        <translation>Puntuación de probabilidad ordenada continua (CRPS)</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Coverage of the 95% interval</source>
        <translation>Cobertura del intervalo del 95 %</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Share of classes that are right</source>
        <translation>Proporción de clases acertadas</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Brier score of classes</source>
        <translation>Puntuación de Brier de las clases</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/values.py"/>
        <source>The points have no CRS, so a cell size in metres cannot be applied. Under the advanced parameters, set {crs}, or untick {metres}.</source>
        <translation>Los puntos no tienen SRC, así que no puede aplicarse un tamaño de celda en metros. En los parámetros avanzados, indique {crs} o desmarque {metres}.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/values.py"/>
        <source>The geometries have no {axis}. Choose a field in {option}.</source>
        <translation>Las geometrías no tienen {axis}. Elija un campo en {option}.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/values.py"/>
        <source>{option} is '{text}'. Give numbers with a decimal point, separated by spaces.</source>
        <translation>{option} es '{text}'. Indique números con punto decimal, separados por espacios.</translation>
    </message>
    <message>
        <location filename="../plugin/provider.py"/>
        <source>Krige to rasters</source>
        <translation>Kriging a ráster</translation>
    </message>
    <message>
        <location filename="../plugin/provider.py"/>
        <source>Enable Processing in the plugin manager first.</source>
        <translation>Active primero Processing en el administrador de complementos.</translation>
    </message>
    <message>
        <location filename="../plugin/styles.py"/>
        <source>The result is complete, but could not be styled: {reason}</source>
        <translation>El resultado está completo, pero no se le pudo aplicar el estilo: {reason}</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Interpolates a point layer to a prediction raster and a standard-deviation raster.</source>
        <translation>Interpola una capa de puntos a un ráster de predicción y otro de desviación estándar.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Choose the points and the field. Whatever you leave unset is found from the data. The log says what was fitted, and how good the map is.</source>
        <translation>Elija los puntos y el campo. Lo que deje sin indicar se deduce de los datos. El registro dice qué se ajustó y qué calidad tiene el mapa.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>About 95% of new measurements should fall within two standard deviations of the prediction.</source>
        <translation>Cerca del 95 % de las nuevas mediciones debería quedar a menos de dos desviaciones estándar de la predicción.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Ask for the report to see the evidence, and for the model to make risk maps from it later.</source>
        <translation>Pida el informe para ver las pruebas, y el modelo para crear con él mapas de riesgo más adelante.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>raster, grid, surface, gap filling</source>
        <translation>ráster, malla, superficie, relleno de huecos</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>{name}: probability of {first}</source>
        <translation>{name}: probabilidad de {first}</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Krige at points</source>
        <translation>Kriging en puntos</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Predicts a field, with its standard deviation, at the points of another layer.</source>
        <translation>Predice un campo, con su desviación estándar, en los puntos de otra capa.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>points, targets, sample, estimate</source>
        <translation>puntos, destinos, muestra, estimación</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Gives the empirical variogram of a point layer, as a table and a plot, and the classical model that fits it best.</source>
        <translation>Da el variograma experimental de una capa de puntos, como tabla y gráfico, y el modelo clásico que mejor se le ajusta.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Kriging does not need this step. To krige with this model instead of the automatic one, copy its parameters from the log to the advanced parameters of “{name}”.</source>
        <translation>El kriging no necesita este paso. Para usar este modelo en lugar del automático, copie sus parámetros del registro a los parámetros avanzados de «{name}».</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>semivariogram, nugget, sill, range, anisotropy</source>
        <translation>semivariograma, efecto pepita, meseta, alcance, anisotropía</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>A row for each lag and direction. Without an azimuth, it is for all directions.</source>
        <translation>Una fila por clase de distancia y dirección. Una fila sin acimut corresponde a todas las direcciones.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Plot</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>The lags and the model.</source>
        <translation>Las clases de distancia y el modelo.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Fit a model</source>
        <translation>Ajustar un modelo</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Fits a model to a point layer and saves it, for maps, risk maps and validation.</source>
        <translation>Ajusta un modelo a una capa de puntos y lo guarda, para mapas, mapas de riesgo y validación.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>The file holds the points too, so it is all that the other algorithms need. The taperkrig command opens it as well.</source>
        <translation>El archivo contiene también los puntos, así que basta para los demás algoritmos. El comando taperkrig también lo abre.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>model, save, train</source>
        <translation>modelo, guardar, entrenar</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Describe a model</source>
        <translation>Describir un modelo</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Says what a saved model holds.</source>
        <translation>Dice qué contiene un modelo guardado.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>The log shows the summary, and the warnings given when the model was fitted.</source>
        <translation>El registro muestra el resumen y las advertencias dadas al ajustar el modelo.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>model, summary, information</source>
        <translation>modelo, resumen, información</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Standard deviation of the noise</source>
        <translation>Desviación estándar del ruido</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Predict to rasters</source>
        <translation>Predecir a rásteres</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Makes a prediction raster and a standard-deviation raster from a saved model.</source>
        <translation>Crea un ráster de predicción y otro de desviación estándar a partir de un modelo guardado.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>The rasters are in the CRS of the model's points, unless you choose another or a template.</source>
        <translation>Los rásteres están en el SRC de los puntos del modelo, salvo que elija otro o un ráster de referencia.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>raster, grid, surface, block kriging</source>
        <translation>ráster, malla, superficie, kriging de bloques</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Predict at points</source>
        <translation>Predecir en puntos</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Predicts from a saved model at the points of a layer.</source>
        <translation>Predice en los puntos de una capa a partir de un modelo guardado.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Thresholds add the probability of exceeding each, and quantiles add their values.</source>
        <translation>Los umbrales añaden la probabilidad de superar cada uno, y los cuantiles sus valores.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Predicts the mean over each polygon, with its standard deviation, from a saved model.</source>
        <translation>Predice la media sobre cada polígono, con su desviación estándar, a partir de un modelo guardado.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Errors partly cancel over an area, so this standard deviation is smaller than the mean of the cells' standard deviations.</source>
        <translation>Los errores se compensan en parte sobre un área, así que esta desviación estándar es menor que la media de las de las celdas.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>block kriging, zonal statistics, parcel, average</source>
        <translation>kriging de bloques, estadísticas de zona, parcela, promedio</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Every polygon, with its attributes and the fields 'prediction' and 'sd'.</source>
        <translation>Cada polígono, con sus atributos y los campos 'prediction' y 'sd'.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>{name}: polygon means</source>
        <translation>{name}: medias por polígono</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Components by scale</source>
        <translation>Componentes por escala</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Splits a saved model's prediction into trend, medium scale and small scale.</source>
        <translation>Separa la predicción de un modelo guardado en tendencia, escala media y escala pequeña.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>The three bands add up to the prediction. The layer first shows the medium scale.</source>
        <translation>Las tres bandas suman la predicción. La capa muestra primero la escala media.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>filter, factorial kriging, decomposition, anomaly</source>
        <translation>filtro, kriging factorial, descomposición, anomalía</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>A GeoTIFF with three bands.</source>
        <translation>Un GeoTIFF de tres bandas.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Components</source>
        <translation>Componentes</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>{name}: medium scale</source>
        <translation>{name}: escala media</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Probability of exceedance</source>
        <translation>Probabilidad de superación</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Maps the probability that the value is above a threshold, from a saved model.</source>
        <translation>Cartografía la probabilidad de que el valor supere un umbral, a partir de un modelo guardado.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>It is the probability for a new measurement, or for the surface if noise is left out.</source>
        <translation>Es la probabilidad para una nueva medición, o para la superficie si se excluye el ruido.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>risk, threshold, limit, probability</source>
        <translation>riesgo, umbral, límite, probabilidad</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Probability</source>
        <translation>Probabilidad</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>{name}: probability above {value:g}</source>
        <translation>{name}: probabilidad de superar {value:g}</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Quantile maps</source>
        <translation>Mapas de cuantiles</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Maps the value that is not exceeded with a given probability, from a saved model.</source>
        <translation>Cartografía el valor que no se supera con una probabilidad dada, a partir de un modelo guardado.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>The quantiles 0.025 and 0.975 are the ends of the 95% interval.</source>
        <translation>Los cuantiles 0.025 y 0.975 son los extremos del intervalo del 95 %.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>risk, percentile, interval, probability</source>
        <translation>riesgo, percentil, intervalo, probabilidad</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>{name}: quantile {value:g}</source>
        <translation>{name}: cuantil {value:g}</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Conditional simulation</source>
        <translation>Simulación condicional</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Draws surfaces that agree with the measurements and are as rough as the real one.</source>
        <translation>Genera superficies que concuerdan con las mediciones y son tan rugosas como la real.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Use them for questions about many cells at once, such as the area above a limit. Their mean and standard deviation converge to the kriging maps.</source>
        <translation>Úselas para preguntas sobre muchas celdas a la vez, como el área por encima de un límite. Su media y su desviación estándar convergen a los mapas de kriging.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>realisation, Monte Carlo, stochastic</source>
        <translation>realización, Montecarlo, estocástico</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Simulations</source>
        <translation>Simulaciones</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>{name}: realisations</source>
        <translation>{name}: realizaciones</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Validate a model</source>
        <translation>Validar un modelo</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Cross-validates a saved model, and maps its residuals.</source>
        <translation>Hace la validación cruzada de un modelo guardado y cartografía sus residuos.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>A coverage near 0.95 means that the standard deviation can be trusted. Residuals are observed minus predicted, and should show no pattern.</source>
        <translation>Una cobertura cercana a 0.95 significa que la desviación estándar es fiable. Los residuos son lo observado menos lo predicho, y no deben mostrar ningún patrón.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>cross-validation, residuals, accuracy, RMSE</source>
        <translation>validación cruzada, residuos, exactitud, RMSE</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>The model's points, with the observed and predicted values.</source>
        <translation>Los puntos del modelo, con los valores observados y predichos.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>{name}: residuals</source>
        <translation>{name}: residuos</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Compare methods</source>
        <translation>Comparar métodos</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Ranks the methods by cross-validation on a point layer.</source>
        <translation>Ordena los métodos por validación cruzada en una capa de puntos.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>The log lists each method's scores, best first. The numeric outputs are those of the best.</source>
        <translation>El registro da las puntuaciones de cada método, el mejor primero. Las salidas numéricas son las del mejor.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>cross-validation, ranking, accuracy, RMSE</source>
        <translation>validación cruzada, clasificación, exactitud, RMSE</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Best method</source>
        <translation>Mejor método</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Write a report</source>
        <translation>Escribir un informe</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Writes one web page on a saved model: its maps, variogram, validation and warnings.</source>
        <translation>Escribe una página web sobre un modelo guardado: sus mapas, variograma, validación y advertencias.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Open it from the results viewer. It needs no other file, so it can be sent as it is.</source>
        <translation>Ábralo desde el visor de resultados. No necesita otro archivo, así que puede enviarse tal cual.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>HTML, diagnostics, cross-validation</source>
        <translation>HTML, diagnósticos, validación cruzada</translation>
    </message>
</context>
</TS>
