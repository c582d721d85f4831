<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<extra-provenance>Model-translated: not reviewed by a native speaker.</extra-provenance>
<context>
    <name>TaperKrig</name>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>a day</source>
        <translation>un jour</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>one unit</source>
        <translation>une unité</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>Time: '{field}', from {first} to {last}</source>
        <translation>Temps : '{field}', de {first} à {last}</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>Height or depth: '{field}', from {first} to {last}</source>
        <translation>Hauteur ou profondeur : '{field}', de {first} à {last}</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>Against the ground, {step} counts as {length}</source>
        <translation>Par rapport au sol, {step} compte pour {length}</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>Against the ground, {step} counts as {short} at short scales and {long} at long ones</source>
        <translation>Par rapport au sol, {step} compte pour {short} aux petites échelles et {long} aux grandes</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>A station's own offset</source>
        <translation>Décalage propre à une station</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>A hole's own offset</source>
        <translation>Décalage propre à un sondage</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>The pattern that lasts</source>
        <translation>Structure qui persiste</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>The pattern at all depths</source>
        <translation>Structure commune à toutes les profondeurs</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>What all places share at one time</source>
        <translation>Part commune à tous les lieux à un même instant</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>What all places share at one depth</source>
        <translation>Part commune à tous les lieux à une même profondeur</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>{part}: SD {sd}</source>
        <translation>{part} : écart type {sd}</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>Covariates whose coefficient changes with '{field}': {names}</source>
        <translation>Covariables dont le coefficient varie avec '{field}' : {names}</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>Range in time</source>
        <translation>Portée dans le temps</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>Range in height or depth</source>
        <translation>Portée en hauteur ou en profondeur</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>{title}: over {lag}, with half of the change within {half}</source>
        <translation>{title} : plus de {lag}, avec la moitié de la variation en {half}</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>{title}: {lag}, with half of the change within {half}</source>
        <translation>{title} : {lag}, avec la moitié de la variation en {half}</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>years</source>
        <translation>ans</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>days</source>
        <translation>jours</translation>
    </message>
    <message>
        <location filename="../core/analysis/barrier_effects.py"/>
        <source>Barriers: they lengthen no path near the points</source>
        <translation>Barrières : elles n'allongent aucun chemin près des points</translation>
    </message>
    <message>
        <location filename="../core/analysis/barrier_effects.py"/>
        <source>{share:.0%} at {length}</source>
        <translation>{share:.0%} à {length}</translation>
    </message>
    <message>
        <location filename="../core/analysis/barrier_effects.py"/>
        <source>Barriers: the share of the variation that they stop is {shares}</source>
        <translation>Barrières : la part de la variation qu'elles arrêtent est de {shares}</translation>
    </message>
    <message>
        <location filename="../core/analysis/barrier_effects.py"/>
        <source>The points show no clear sign that the barriers matter, so these shares are rough</source>
        <translation>Les points ne montrent pas nettement que les barrières comptent : ces parts sont donc approximatives</translation>
    </message>
    <message>
        <location filename="../core/analysis/classes.py"/>
        <source>Classes, with their points: {classes}</source>
        <translation>Classes, avec leurs points : {classes}</translation>
    </message>
    <message>
        <location filename="../core/analysis/classes.py"/>
        <source>The likeliest class is right at {right:.0%} of {points:,} held-out points, where the probabilities promise {right_expected:.0%}, and the commonest class alone would give {right_by_shares:.0%}. The Brier score is {brier:.3f}, against {brier_by_shares:.3f} for the classes' shares alone.</source>
        <translation>La classe la plus probable est juste pour {right:.0%} des {points:,} points retirés, alors que les probabilités annoncent {right_expected:.0%} et que la seule classe la plus fréquente donnerait {right_by_shares:.0%}. Le score de Brier est de {brier:.3f}, contre {brier_by_shares:.3f} avec les seules proportions des classes.</translation>
    </message>
    <message>
        <location filename="../core/analysis/classes.py"/>
        <source>Observed \ predicted</source>
        <translation>Observé \ prédit</translation>
    </message>
    <message>
        <location filename="../core/analysis/comparison.py"/>
        <source>The method {method} is left out. {reason}</source>
        <translation>La méthode {method} est écartée. {reason}</translation>
    </message>
    <message>
        <location filename="../core/analysis/covariates.py"/>
        <source>distance to the shore</source>
        <translation>distance à la rive</translation>
    </message>
    <message>
        <location filename="../core/analysis/covariates.py"/>
        <source>Covariate {name}: {share:.0%} of the covariates' effect</source>
        <translation>Covariable {name} : {share:.0%} de l'effet des covariables</translation>
    </message>
    <message>
        <location filename="../core/analysis/covariates.py"/>
        <source>Covariates: no clear effect</source>
        <translation>Covariables : aucun effet net</translation>
    </message>
    <message>
        <location filename="../core/analysis/covariates.py"/>
        <source>The other covariates ({count:,}): {share:.0%} together</source>
        <translation>Les autres covariables ({count:,}) : {share:.0%} ensemble</translation>
    </message>
    <message>
        <location filename="../core/analysis/covariates.py"/>
        <source>; a typical value goes from {low} at {at_low} to {high} at {at_high}</source>
        <translation> ; une valeur typique va de {low} pour {at_low} à {high} pour {at_high}</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>{error} (RMSE)</source>
        <translation>{error} (RMSE)</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>{error} (RMSE; half the errors are under {median})</source>
        <translation>{error} (RMSE ; la moitié des erreurs sont inférieures à {median})</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>{share} ({transformed} on the {transform} scale)</source>
        <translation>{share} ({transformed} sur l'échelle {transform})</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>The typical error on the map is {error}, the share of the variance explained is {share}, and {inside:,} of {points:,} held-out points ({coverage:.0%}) fell inside their 95% interval.</source>
        <translation>L'erreur typique sur la carte est de {error}, la part de variance expliquée est de {share}, et {inside:,} des {points:,} points mis de côté ({coverage:.0%}) se situent dans leur intervalle à 95 %.</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>Without the lone values ({count:,}) the error is {error}, and the share {share}.</source>
        <translation>Sans les valeurs isolées ({count:,}), l'erreur est de {error} et la part de {share}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>Without the covariates the error is {error}, so they gain {gain:.0%}.</source>
        <translation>Sans les covariables l'erreur est de {error} : elles font donc gagner {gain:.0%}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>These figures flatter this method, whose functions were chosen with the held-out points. Validate it by folds.</source>
        <translation>Ces chiffres sont optimistes pour cette méthode, dont les fonctions ont été choisies avec les points mis de côté. Validez-la par groupes.</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>The map is little better than the shares of the classes: they are too mixed, or the points are too far apart. More points or a covariate may help.</source>
        <translation>La carte ne vaut guère mieux que les proportions des classes : elles sont trop mêlées, ou les points trop espacés. Plus de points ou une covariable peuvent aider.</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>The map is little better than the mean of the values: the points are too noisy, or too far from most of the map. More points or a covariate may help.</source>
        <translation>La carte ne fait guère mieux que la moyenne des valeurs : les points sont trop bruités, ou trop éloignés de la majeure partie de la carte. Davantage de points ou une covariable peuvent aider.</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>That holds among the points. Many of these results lie farther out, where the errors are larger, as the standard deviation shows.</source>
        <translation>Cela vaut parmi les points. Beaucoup de ces résultats se trouvent plus loin, où les erreurs sont plus grandes, comme le montre l'écart type.</translation>
    </message>
    <message>
        <location filename="../core/analysis/range_guard.py"/>
        <source>{count:,} of the {total:,} predictions are far outside the data's range of {low} to {high}, and reach {value} at {place}. Check that place, the {trend}, the {transform} and any covariates.</source>
        <translation>{count:,} des {total:,} prédictions sortent largement de l'étendue des données, de {low} à {high}, et atteignent {value} en {place}. Vérifiez ce lieu, {trend}, {transform} et les covariables.</translation>
    </message>
    <message>
        <location filename="../core/analysis/range_guard.py"/>
        <source>{count:,} of the map's {total:,} cells are far outside the data's range of {low} to {high}. They lie between {first} and {last}, and reach {value} at {place}. Check the {trend}, the {transform} and any covariates, or blank the cells far from the points with {distance}.</source>
        <translation>{count:,} des {total:,} cellules de la carte sortent largement de l'étendue des données, de {low} à {high}. Elles se trouvent entre {first} et {last}, et atteignent {value} en {place}. Vérifiez {trend}, {transform} et les covariables, ou videz les cellules éloignées des points avec {distance}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/charts.py"/>
        <source>Distance</source>
        <translation>Distance</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/charts.py"/>
        <source>Semivariance</source>
        <translation>Semi-variance</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/charts.py"/>
        <source>All directions, with the number of pairs</source>
        <translation>Toutes directions, avec le nombre de paires</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/charts.py"/>
        <source>By direction, from north</source>
        <translation>Par direction, depuis le nord</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>The classes of {field} were mapped from {points:,} points by indicator kriging, with TaperKrig {version}. One covariance served all the classes. The kriged indicators were turned into probabilities by a multinomial logit, fitted to held-out points.</source>
        <translation>Les classes de {field} ont été cartographiées à partir de {points:,} points par krigeage d'indicatrices, avec TaperKrig {version}. Une même covariance a servi pour toutes les classes. Les indicatrices krigées ont été converties en probabilités par un logit multinomial, ajusté sur des points retirés.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>Likeliest class</source>
        <translation>Classe la plus probable</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>Chance that it is wrong</source>
        <translation>Probabilité qu'elle soit fausse</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>1 less its probability.</source>
        <translation>1 moins sa probabilité.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>Warnings</source>
        <translation>Avertissements</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>Validation</source>
        <translation>Validation</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>Methods</source>
        <translation>Méthodes</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>Kriging report: {field}</source>
        <translation>Rapport de krigeage : {field}</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>This map cannot be judged, since no held-out point can test it.</source>
        <translation>Cette carte ne peut pas être évaluée, car aucun point mis de côté ne permet de la tester.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>The map tells the classes apart better than their shares alone do.</source>
        <translation>La carte distingue les classes mieux que leurs seules proportions.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>{count} others</source>
        <translation>{count} autres</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>Each one's share of all that the covariates explain. Those that go together share their effect, so one with a small share may still matter.</source>
        <translation>La part de chacune dans tout ce qu'expliquent les covariables. Celles qui varient ensemble se partagent leur effet : une petite part peut donc tout de même compter.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>Importance</source>
        <translation>Importance</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>Covariates</source>
        <translation>Covariables</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>A typical value as this covariate changes and the others stay, with its 95% interval.</source>
        <translation>Une valeur typique quand cette covariable change et que les autres restent fixes, avec son intervalle à 95 %.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>from</source>
        <translation>de</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>to</source>
        <translation>à</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>As many points lie between each dot and the next.</source>
        <translation>Il y a autant d'échantillons entre chaque point et le suivant.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>Like the samples</source>
        <translation>Comme les échantillons</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>A new combination</source>
        <translation>Une combinaison nouvelle</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>Beyond the range, or missing</source>
        <translation>Hors de l'étendue, ou manquante</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>On {share:.1%} of the map the covariates are unlike those of any sample. The prediction is an extrapolation there, and its standard deviation is wider.</source>
        <translation>Sur {share:.1%} de la carte, les covariables ne ressemblent à celles d'aucun échantillon. La prédiction y est une extrapolation, et son écart type est plus grand.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>Where the covariates were not sampled</source>
        <translation>Où les covariables n'ont pas été échantillonnées</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>{count:,} values from {minimum} to {maximum}, with a median of {median}, a mean of {mean} and a standard deviation of {sd}.</source>
        <translation>{count:,} valeurs de {minimum} à {maximum}, avec une médiane de {median}, une moyenne de {mean} et un écart type de {sd}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Outliers are left out.</source>
        <translation>Les valeurs aberrantes sont exclues.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Histogram</source>
        <translation>Histogramme</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>The scale on which the values are kriged.</source>
        <translation>L'échelle sur laquelle les valeurs sont krigées.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Histogram after the transform</source>
        <translation>Histogramme après transformation</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Row</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Observed</source>
        <translation>Observé</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Predicted</source>
        <translation>Prédit</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Used</source>
        <translation>Utilisé</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>No value was set aside as an outlier.</source>
        <translation>Aucune valeur n'a été écartée comme aberrante.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Values set aside as outliers: {count:,}.</source>
        <translation>Valeurs écartées comme aberrantes : {count:,}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>The table lists the least expected values, given their neighbours; z is the difference in standard deviations.</source>
        <translation>Le tableau donne les valeurs les plus inattendues au vu de leurs voisines ; z est la différence, en écarts types.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Outliers</source>
        <translation>Valeurs aberrantes</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>{chance:.0%} real</source>
        <translation>réelle à {chance:.0%}</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Count</source>
        <translation>Effectif</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Values beyond the axis: {count:,}.</source>
        <translation>Valeurs hors de l'axe : {count:,}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Scheme</source>
        <translation>Schéma</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Points</source>
        <translation>Points</translation>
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
        <translation>Biais</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>CRPS</source>
        <translation>CRPS</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Inside the 95% interval</source>
        <translation>Dans l'intervalle à 95 %</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>RMSE without outliers</source>
        <translation>RMSE sans valeurs aberrantes</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>The scheme “map” predicts each point from as far away as the map's cells lie from the data. Its scores are the ones to quote for the map as a whole.</source>
        <translation>Le schéma « map » prédit chaque point d'aussi loin que les cellules de la carte le sont des données. Ce sont ses scores qu'il faut citer pour l'ensemble de la carte.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>{count:,} points, each predicted without its own value, by the scheme “{scheme}”.</source>
        <translation>{count:,} points, chacun prédit sans sa propre valeur, selon le schéma « {scheme} ».</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Crosses are outliers, at the edge if they lie beyond it.</source>
        <translation>Les croix sont les valeurs aberrantes, placées au bord si elles sortent du cadre.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>A censored value is drawn at its limit.</source>
        <translation>Une valeur censurée est tracée à sa limite.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Observed against predicted</source>
        <translation>Observé contre prédit</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Interval (%)</source>
        <translation>Intervalle (%)</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Points inside (%)</source>
        <translation>Points inclus (%)</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Dots under the line mean intervals that are too narrow; above it, too wide.</source>
        <translation>Des points sous la droite signalent des intervalles trop étroits ; au-dessus, trop larges.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Values at a limit or a bound lift the dots, without any fault.</source>
        <translation>Les valeurs à une limite ou à une borne relèvent les points, sans que ce soit un défaut.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Interval calibration</source>
        <translation>Calibration des intervalles</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>units</source>
        <translation>unités</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>{length} at latitude {latitude}°</source>
        <translation>{length} à la latitude {latitude}°</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Dots are the samples.</source>
        <translation>Les points sont les échantillons.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Dots are {shown:,} of the {count:,} samples.</source>
        <translation>Les points représentent {shown:,} des {count:,} échantillons.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Both maps are for {field} = {value}.</source>
        <translation>Les deux cartes correspondent à {field} = {value}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>No raster was given for {names}, so each cell takes the value of the nearest point.</source>
        <translation>Aucun raster n'a été donné pour {names} : chaque cellule prend la valeur du point le plus proche.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>The axes are in {crs}.</source>
        <translation>Les axes sont en {crs}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>How far a new measurement is likely to lie from the prediction.</source>
        <translation>L'écart probable entre une nouvelle mesure et la prédiction.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>How far the surface, without noise, is likely to lie from the prediction.</source>
        <translation>L'écart probable entre la surface, sans le bruit, et la prédiction.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Prediction</source>
        <translation>Prédiction</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Standard deviation</source>
        <translation>Écart type</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Observed minus predicted at {count:,} points, by the scheme “{scheme}”. Patches of one colour would mean a pattern that the model misses.</source>
        <translation>Observé moins prédit en {count:,} points, selon le schéma « {scheme} ». Des plages d'une même couleur signaleraient une structure qui échappe au modèle.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Each dot is the mean of all the readings at its place.</source>
        <translation>Chaque point est la moyenne de toutes les mesures en ce lieu.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Crosses are outliers.</source>
        <translation>Les croix sont les valeurs aberrantes.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Residuals</source>
        <translation>Résidus</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>{count} functions, each outlined at half its height.</source>
        <translation>{count} fonctions, chacune tracée à mi-hauteur.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Selected basis functions</source>
        <translation>Fonctions de base sélectionnées</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Dots: the data, about the trend, with their number of pairs. Line: the model. It is not fitted to the dots, which scatter widely at long distances.</source>
        <translation>Points : les données, autour de la tendance, avec leur nombre de paires. Courbe : le modèle. Il n'est pas ajusté à ces points, très dispersés aux longues distances.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Pairs on opposite sides of a barrier may lift the dots above the line.</source>
        <translation>Les paires situées de part et d'autre d'une barrière peuvent élever les points au-dessus de la courbe.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Variogram</source>
        <translation>Variogramme</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Variogram by direction</source>
        <translation>Variogramme par direction</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>In degrees clockwise from north. The values are most alike along the direction that rises most slowly.</source>
        <translation>En degrés depuis le nord dans le sens horaire. Les valeurs se ressemblent le plus dans la direction dont la courbe monte le plus lentement.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Variogram on the ground</source>
        <translation>Variogramme au sol</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Variogram in time</source>
        <translation>Variogramme dans le temps</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Variogram in depth</source>
        <translation>Variogramme en profondeur</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>There are too few points for a variogram.</source>
        <translation>Il y a trop peu de points pour un variogramme.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Lag ({unit})</source>
        <translation>Écart ({unit})</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Dots: the data, about the trend, from the pairs of points that lie most nearly in this direction. Line: the model, at the same pairs.</source>
        <translation>Points : les données, autour de la tendance, d'après les paires de points les plus proches de cette direction. Courbe : le modèle, pour les mêmes paires.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Variogram at all scales</source>
        <translation>Variogramme à toutes les échelles</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Dots: the data, about the trend. Line: the model. Agreement at short distances matters most; at long ones, removing the trend lowers the dots. Distances allow for anisotropy.</source>
        <translation>Points : les données, autour de la tendance. Courbe : le modèle. L'accord aux courtes distances compte le plus ; aux longues, le retrait de la tendance abaisse les points. Les distances tiennent compte de l'anisotropie.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Noise</source>
        <translation>Bruit</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Shares of the model's variance over the layer. No map can predict the noise.</source>
        <translation>Parts de la variance du modèle sur la couche. Aucune carte ne peut prédire le bruit.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Variance by scale</source>
        <translation>Variance par échelle</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Range {length}</source>
        <translation>Portée {length}</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Fading to the shore</source>
        <translation>Passage vers la rive</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Changing coefficients</source>
        <translation>Coefficients variables</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Tracks</source>
        <translation>Traces</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Stopped by barriers</source>
        <translation>Arrêté par les barrières</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Small scale</source>
        <translation>Petite échelle</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Selected functions</source>
        <translation>Fonctions sélectionnées</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Shared by all places</source>
        <translation>Commun à tous les lieux</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Own offsets</source>
        <translation>Décalages propres</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Lasting pattern</source>
        <translation>Structure persistante</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Lasso path</source>
        <translation>Chemin du lasso</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Functions kept</source>
        <translation>Fonctions gardées</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Held-out error</source>
        <translation>Erreur de validation</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Penalty</source>
        <translation>Pénalité</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>A lower penalty keeps more functions. A line marks each penalty that was used.</source>
        <translation>Une pénalité plus faible garde plus de fonctions. Un trait marque chaque pénalité utilisée.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/page.py"/>
        <source>Data</source>
        <translation>Données</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The map shows the broad pattern, but explains less than half of the variation.</source>
        <translation>La carte montre la structure d'ensemble, mais explique moins de la moitié de la variation.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The map accounts for most of the variation in the values.</source>
        <translation>La carte explique la majeure partie de la variation des valeurs.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The map shows where the values are high and low, but not their peaks.</source>
        <translation>La carte montre où les valeurs sont fortes ou faibles, mais pas leurs pics.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Its standard deviation is too small.</source>
        <translation>Son écart type est trop faible.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Its standard deviation agrees with the errors found.</source>
        <translation>Son écart type concorde avec les erreurs constatées.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Its standard deviation is on the cautious side.</source>
        <translation>Son écart type est plutôt prudent.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The 95% intervals hold {coverage:.1%} of the points, so the standard deviation and the probabilities are off. Try another {transform} or {method}.</source>
        <translation>Les intervalles à 95 % contiennent {coverage:.1%} des points : l'écart type et les probabilités sont donc faussés. Changez {transform} ou {method}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Points that lie more than {limit} standard deviations from their prediction: {count}. Find them in the validation's residual layer, and check them.</source>
        <translation>Points à plus de {limit} écarts types de leur prédiction : {count}. Repérez-les dans la couche des résidus de la validation, et vérifiez-les.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The variable {field} was mapped from {points:,} measurements by kriging, with TaperKrig {version}, which builds on the method of Romary and Desassis (2018).</source>
        <translation>La variable {field} a été cartographiée par krigeage à partir de {points:,} mesures, avec TaperKrig {version}, qui s'appuie sur la méthode de Romary et Desassis (2018).</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The fitted variogram has {figures}.</source>
        <translation>Le variogramme ajusté présente les caractéristiques suivantes : {figures}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The map was validated by holding out points as far from the remaining data as its cells lie from the samples (Milà et al. 2022), with the covariance kept as fitted.</source>
        <translation>La carte a été validée en mettant de côté des points aussi éloignés des données restantes que ses cellules le sont des données (Milà et al. 2022), sans réajuster la covariance.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The values were kriged on the {transform} scale, to which the variogram refers, and the map gives their expected value in the original units.</source>
        <translation>Les valeurs ont été krigées sur l'échelle {transform}, à laquelle se rapporte le variogramme, et la carte donne leur espérance dans les unités d'origine.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Predictions were bounded below by {bound:g}.</source>
        <translation>Les prédictions ont été bornées inférieurement par {bound:g}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Predictions were bounded above by {bound:g}.</source>
        <translation>Les prédictions ont été bornées supérieurement par {bound:g}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Values on a bound or beyond a limit ({count:,}) were treated as censored.</source>
        <translation>Les valeurs situées sur une borne ou au-delà d'une limite ({count:,}) ont été traitées comme censurées.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Values that their neighbours contradicted ({count:,}) were left out of the covariance. Each was then taken as an error or as a local feature, with probabilities from the values around it.</source>
        <translation>Les valeurs contredites par leurs voisines ({count:,}) ont été exclues de la covariance. Chacune a ensuite été traitée comme une erreur ou comme une structure locale, avec des probabilités tirées des valeurs alentour.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Values that their neighbours contradicted ({count:,}) were given almost no weight, and were left out of the validation.</source>
        <translation>Les valeurs contredites par leurs voisines ({count:,}) ont reçu un poids presque nul et ont été exclues de la validation.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Each value was weighted by its own measurement error.</source>
        <translation>Chaque valeur a été pondérée selon sa propre erreur de mesure.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>An offset and a drift were estimated for each of {count:,} tracks, and kept out of the map.</source>
        <translation>Un décalage et une dérive ont été estimés pour chacune des {count:,} traces, et exclus de la carte.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The mean was taken to be zero.</source>
        <translation>La moyenne a été supposée nulle.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The mean was an unknown constant.</source>
        <translation>La moyenne a été supposée constante et inconnue.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The mean was a linear trend in the coordinates.</source>
        <translation>La moyenne a été modélisée par une tendance linéaire en fonction des coordonnées.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The mean was a quadratic trend in the coordinates.</source>
        <translation>La moyenne a été modélisée par une tendance quadratique en fonction des coordonnées.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The surface faded to {value:g} at the shore, over a fitted distance.</source>
        <translation>La surface tendait vers {value:g} à la rive, sur une distance ajustée.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The covariates ({names}) entered the covariance through a linear and an exponential kernel, with a fitted relevance for each.</source>
        <translation>Les covariables ({names}) sont entrées dans la covariance par un noyau linéaire et un noyau exponentiel, avec une pertinence ajustée pour chacune.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The covariates ({names}) entered as an external drift.</source>
        <translation>Les covariables ({names}) ont été introduites en dérive externe.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The covariance was a single {name} model with a nugget.</source>
        <translation>La covariance était un modèle unique de type {name}, avec un effet de pépite.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The covariance was the sum of a nugget, tapered covariances for the short scales (Furrer et al. 2006) and compactly supported functions for the longer ones, with variances estimated from the restricted likelihood.</source>
        <translation>La covariance était la somme d'un effet de pépite, de covariances atténuées pour les petites échelles (Furrer et al. 2006) et de fonctions à support compact pour les plus grandes, les variances étant estimées à partir de la vraisemblance restreinte.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The covariance was the sum of a nugget, a tapered covariance (Furrer et al. 2006) and basis functions selected by the lasso, whose covariance was estimated by expectation-maximisation.</source>
        <translation>La covariance était la somme d'un effet de pépite, d'une covariance atténuée (Furrer et al. 2006) et de fonctions de base sélectionnées par le lasso, dont la covariance a été estimée par espérance-maximisation.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The covariance was the sum of a nugget and a tapered covariance (Furrer et al. 2006), fitted to the empirical variogram.</source>
        <translation>La covariance était la somme d'un effet de pépite et d'une covariance atténuée (Furrer et al. 2006), ajustés au variogramme expérimental.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The covariance was the sum of a nugget and a low-rank term of basis functions.</source>
        <translation>La covariance était la somme d'un effet de pépite et d'un terme de rang faible formé de fonctions de base.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The field {field} was a third coordinate. The covariance had parts that vary in all three, on the ground alone and in the third alone, as in a sum-metric model (Gräler et al. 2016), with the ratio between the axes fitted by scale.</source>
        <translation>Le champ {field} était une troisième coordonnée. La covariance comportait des termes variant selon les trois coordonnées, au sol seulement et selon la troisième seulement, comme dans un modèle somme-métrique (Gräler et al. 2016), le rapport entre les axes étant ajusté par échelle.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Further basis functions measured distance along paths that do not cross the barriers, with a variance of their own at each scale.</source>
        <translation>D'autres fonctions de base ont mesuré la distance le long de chemins qui ne franchissent pas les barrières, avec une variance propre à chaque échelle.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>It was cokriged with {names}, under a linear model of coregionalisation with a correlation at each scale.</source>
        <translation>La variable a été cokrigée avec {names}, selon un modèle linéaire de corégionalisation avec une corrélation à chaque échelle.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Its variances were allowed to change from place to place.</source>
        <translation>Ses variances pouvaient changer d'un lieu à l'autre.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Its anisotropy was allowed to change from place to place (Paciorek and Schervish 2006).</source>
        <translation>Son anisotropie pouvait changer d'un lieu à l'autre (Paciorek et Schervish 2006).</translation>
    </message>
    <message>
        <location filename="../core/analysis/scores.py"/>
        <source>The values vary by about {scale:.0e}, which is too extreme to square. Express them in another unit.</source>
        <translation>Les valeurs varient d'environ {scale:.0e}, un ordre de grandeur trop extrême pour être élevé au carré. Exprimez-les dans une autre unité.</translation>
    </message>
    <message>
        <location filename="../core/analysis/scores.py"/>
        <source>RMSE {rmse:.4g}, MAE {mae:.4g}, bias {bias:.3g}, CRPS {crps:.4g}; the 95% interval holds {coverage:.1%} of {points:,} points</source>
        <translation>RMSE {rmse:.4g}, MAE {mae:.4g}, biais {bias:.3g}, CRPS {crps:.4g} ; l'intervalle à 95 % contient {coverage:.1%} des {points:,} points</translation>
    </message>
    <message>
        <location filename="../core/analysis/scores.py"/>
        <source>{scores}. Outliers among them: {count:,}; without those the RMSE is {rmse:.4g}</source>
        <translation>{scores}. Valeurs aberrantes parmi eux : {count:,} ; sans elles, le RMSE est de {rmse:.4g}</translation>
    </message>
    <message>
        <location filename="../core/analysis/scores.py"/>
        <source>Whole stations were held out, with all their readings.</source>
        <translation>Des stations entières ont été retirées, avec toutes leurs mesures.</translation>
    </message>
    <message>
        <location filename="../core/analysis/scores.py"/>
        <source>Whole holes or profiles were held out, with all their samples.</source>
        <translation>Des sondages ou profils entiers ont été retirés, avec tous leurs échantillons.</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>none</source>
        <translation>aucune</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>constant</source>
        <translation>constante</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>linear</source>
        <translation>linéaire</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>quadratic</source>
        <translation>quadratique</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>{field}: {points} points at {locations} locations, method {method}</source>
        <translation>{field} : {points} points en {locations} emplacements, méthode {method}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Trend: {trend}</source>
        <translation>Tendance : {trend}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>nugget {nugget}, and no sill within the data: it is still rising at {distance}</source>
        <translation>effet de pépite {nugget}, sans palier dans l'étendue des données (la semi-variance croît encore à {distance})</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>nugget {nugget}, partial sill {sill}</source>
        <translation>effet de pépite {nugget}, palier partiel {sill}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>{major} toward {azimuth}° and {minor} across</source>
        <translation>{major} dans la direction {azimuth}° et {minor} perpendiculairement</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>nugget {nugget}, partial sill {sill}, range {range}</source>
        <translation>effet de pépite {nugget}, palier partiel {sill}, portée {range}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Variogram of the classes, in shares of their variance: {figures}</source>
        <translation>Variogramme des classes, en parts de leur variance : {figures}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Variogram: {figures}</source>
        <translation>Variogramme : {figures}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Variogram, on the {transform} scale: {figures}</source>
        <translation>Variogramme, sur l'échelle {transform} : {figures}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Anisotropy: at short scales {short}; from a range of {range} on, {broad}</source>
        <translation>Anisotropie : aux petites échelles, {short} ; à partir d'une portée de {range}, {broad}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Anisotropy: {stretch}</source>
        <translation>Anisotropie : {stretch}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Shore: the value there is {value:g}, and the surface is half way from it at {length}</source>
        <translation>Rive : la valeur y est de {value:g}, et la surface s'en est écartée de moitié à {length}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Tracks: {count:,}, with offsets of SD {offset} and drifts of SD {drift}, which stay out of the map</source>
        <translation>Traces : {count:,}, avec des décalages d'écart type {offset} et des dérives d'écart type {drift}, qui restent hors de la carte</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Covariance model: {name}, with partial sill {sill} and range parameter {range}</source>
        <translation>Modèle de covariance : {name}, avec un palier partiel de {sill} et un paramètre de portée de {range}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Short scales, up to {range}: SD {sd}</source>
        <translation>Petites échelles, jusqu'à {range} : écart type {sd}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Longer scales: basis functions from {first} up (sizes: {count})</source>
        <translation>Échelles plus grandes : fonctions de base à partir de {first} (tailles : {count})</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Selected basis functions: {count}</source>
        <translation>Fonctions de base sélectionnées : {count}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>variance</source>
        <translation>variance</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>nugget</source>
        <translation>effet de pépite</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>anisotropy</source>
        <translation>anisotropie</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Varies from place to place: {names}</source>
        <translation>Varie d'un lieu à l'autre : {names}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>The variance changes with '{name}'</source>
        <translation>La variance change avec '{name}'</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>The covariance is fitted to {count:,} locations, as far apart as the gaps are wide. The map uses them all.</source>
        <translation>La covariance est ajustée sur {count:,} emplacements, espacés de la largeur des lacunes. La carte les utilise tous.</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Covariate {name}: from the band {band}</source>
        <translation>Covariable {name} : d'après la bande {band}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Covariate {name}: from a band for each time or height</source>
        <translation>Covariable {name} : une bande pour chaque date ou hauteur</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Rows used: {conditions}</source>
        <translation>Lignes utilisées : {conditions}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>A simple trend explains the values: {share:.1%} of their variance</source>
        <translation>Une tendance simple explique les valeurs : {share:.1%} de leur variance</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>{ratio} times longer toward {azimuth}°</source>
        <translation>{ratio} fois plus longue vers {azimuth}°</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Covariate {name}: the reference, or repeats others</source>
        <translation>Covariable {name} : la référence, ou redondante avec d'autres</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Covariate {name}: {estimate:.4g} (standard error {error:.2g})</source>
        <translation>Covariable {name} : {estimate:.4g} (erreur type {error:.2g})</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Each point has its own measurement error, on top of the nugget</source>
        <translation>Chaque point a sa propre erreur de mesure, en plus de l'effet de pépite</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Values on a bound: {count:,}, taken as a mass of probability there</source>
        <translation>Valeurs sur une borne : {count:,}, prises comme une masse de probabilité à cette borne</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Censored values: {below:,} below a limit and {above:,} above one, used as such</source>
        <translation>Valeurs censurées : {below:,} sous une limite et {above:,} au-dessus, utilisées comme telles</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Lone values that are taken as real, narrow features: {count:,} (rows {rows})</source>
        <translation>Valeurs isolées tenues pour des structures réelles et étroites : {count:,} (lignes {rows})</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Outliers, each an error or a small real feature: {count:,} (rows {rows})</source>
        <translation>Valeurs aberrantes, chacune une erreur ou une petite structure réelle : {count:,} (lignes {rows})</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Outliers, given almost no weight: {count:,} (rows {rows})</source>
        <translation>Valeurs aberrantes, presque sans poids : {count:,} (lignes {rows})</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Transform: {name}, since it predicts held-out points {gain:.0%} better than none (by CRPS)</source>
        <translation>Transformation : {name}, car elle prédit les points mis de côté {gain:.0%} mieux que l'absence de transformation (selon le CRPS)</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Transform: {name}, since it predicts held-out points best together with the secondary variables</source>
        <translation>Transformation : {name}, car c'est elle qui prédit le mieux les points mis de côté avec les variables secondaires</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Transform: {name}</source>
        <translation>Transformation : {name}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Transform: none, since no other predicts held-out points clearly better</source>
        <translation>Transformation : aucune, car aucune autre ne prédit nettement mieux les points mis de côté</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Transform: none, since the model's options apply to the values as they are</source>
        <translation>Transformation : aucune, car les options du modèle s'appliquent aux valeurs telles quelles</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Transform: none, since held-out points cannot judge one on these values</source>
        <translation>Transformation : aucune, car sur ces valeurs les points mis de côté ne permettent pas d'en juger</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Bounds: lower {low}, upper {high}, since the values end there</source>
        <translation>Bornes : inférieure {low}, supérieure {high}, car les valeurs s'y arrêtent</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Bounds: lower {low}, upper {high}</source>
        <translation>Bornes : inférieure {low}, supérieure {high}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Gain over kriging alone: {gain:.0%} of the RMSE, as each value is left out in turn</source>
        <translation>Gain sur le krigeage seul : {gain:.0%} du RMSE, en écartant chaque valeur tour à tour</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>{count:,} points</source>
        <translation>{count:,} points</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>on the {transform} scale</source>
        <translation>sur l'échelle {transform}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>not used, since it does not help</source>
        <translation>non utilisée, car elle n'aide pas</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>merged with the others into one variable</source>
        <translation>fusionnée avec les autres en une seule variable</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>correlation {correlation:.2f} over {length}</source>
        <translation>corrélation de {correlation:.2f} sur {length}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Secondary variable {name}: {figures}</source>
        <translation>Variable secondaire {name} : {figures}</translation>
    </message>
    <message>
        <location filename="../core/analysis/validation.py"/>
        <source>Leave-one-out flatters this map, whose cells lie farther from the data than the points do from each other. At the cells' distances the errors are {ratio:.1f} times as large (RMSE {rmse:.4g}). Set {scheme} to map for those scores.</source>
        <translation>La validation un point à la fois flatte cette carte, dont les cellules sont plus loin des données que les points ne le sont entre eux. Aux distances des cellules, les erreurs sont {ratio:.1f} fois plus grandes (RMSE {rmse:.4g}). Réglez {scheme} sur map pour obtenir ces scores.</translation>
    </message>
    <message>
        <location filename="../core/analysis/validation.py"/>
        <source>{count:,} of the {total:,} points are tested, spread over the map.</source>
        <translation>{count:,} des {total:,} points sont testés, répartis sur la carte.</translation>
    </message>
    <message>
        <location filename="../core/analysis/validation.py"/>
        <source>{option} is {folds}, but there are only {count} locations. Lower it.</source>
        <translation>{option} vaut {folds}, mais il n'y a que {count} emplacements. Diminuez cette valeur.</translation>
    </message>
    <message>
        <location filename="../core/analysis/validation.py"/>
        <source>{count} points are not scored: the other points say nothing of their class.</source>
        <translation>{count} points ne sont pas évalués : les autres ne disent rien de leur classe.</translation>
    </message>
    <message>
        <location filename="../core/analysis/validation.py"/>
        <source>No point can be predicted from the others. Add points, or use fewer classes.</source>
        <translation>Aucun point ne peut être prédit à partir des autres. Ajoutez des points, ou utilisez moins de classes.</translation>
    </message>
    <message>
        <location filename="../core/analysis/validation.py"/>
        <source>The {count:,} stations or holes are left out in {rounds} rounds.</source>
        <translation>Les {count:,} stations ou sondages sont retirés en {rounds} passes.</translation>
    </message>
    <message>
        <location filename="../core/analysis/variogram.py"/>
        <source>The variogram is still rising at the longest lag, so the sill and the range only describe its slope.</source>
        <translation>Le variogramme croît encore à la dernière classe de distance : le palier et la portée ne décrivent donc que sa pente.</translation>
    </message>
    <message>
        <location filename="../core/analysis/variogram.py"/>
        <source>Some values are limits ({count:,}). The variogram takes them as measured values.</source>
        <translation>Certaines valeurs sont des limites ({count:,}). Le variogramme traite chacune comme si elle était mesurée.</translation>
    </message>
    <message>
        <location filename="../core/analysis/variogram.py"/>
        <source>Every value is {value}, so there is no variogram. Check that this is the right field.</source>
        <translation>Toutes les valeurs sont égales à {value} : il n'y a donc pas de variogramme. Vérifiez que c'est le bon champ.</translation>
    </message>
    <message>
        <location filename="../core/analysis/variogram.py"/>
        <source>Fewer than {fewest} lags hold a pair of points, so no model can be fitted. Change {max_lag}, which is {reach:g}, or add points.</source>
        <translation>Moins de {fewest} classes de distance contiennent une paire de points : aucun modèle ne peut être ajusté. Changez {max_lag}, qui vaut {reach:g}, ou ajoutez des points.</translation>
    </message>
    <message>
        <location filename="../core/analysis/variogram.py"/>
        <source>The pairs are those of {count:,} of the {total:,} points, drawn at random.</source>
        <translation>Les paires sont celles de {count:,} des {total:,} points, tirés au hasard.</translation>
    </message>
    <message>
        <location filename="../core/analysis/variogram.py"/>
        <source>{field}: {name} model, nugget {nugget}, partial sill {sill}, range parameter {range}</source>
        <translation>{field} : modèle {name}, effet de pépite {nugget}, palier partiel {sill}, paramètre de portée {range}</translation>
    </message>
    <message>
        <location filename="../core/api.py"/>
        <source>{name} must have one entry for each value.</source>
        <translation>{name} doit avoir une entrée par valeur.</translation>
    </message>
    <message>
        <location filename="../core/api.py"/>
        <source>{name} must give each column a name, as a dictionary does.</source>
        <translation>{name} doit donner un nom à chaque colonne, comme le fait un dictionnaire.</translation>
    </message>
    <message>
        <location filename="../core/api.py"/>
        <source>The coordinates must have shape (n, 2) and the values (n,), but they have {coordinates} and {values}.</source>
        <translation>Les coordonnées doivent avoir la forme (n, 2) et les valeurs (n,), mais elles ont {coordinates} et {values}.</translation>
    </message>
    <message>
        <location filename="../core/cli/__init__.py"/>
        <source>Stopped. Unfinished outputs were discarded.</source>
        <translation>Arrêté. Les sorties inachevées ont été supprimées.</translation>
    </message>
    <message>
        <location filename="../core/cli/__init__.py"/>
        <source>Out of memory. Close other programs, or set --memory to what is free.</source>
        <translation>Mémoire insuffisante. Fermez d'autres programmes, ou réglez --memory sur la mémoire libre.</translation>
    </message>
    <message>
        <location filename="../core/cli/__init__.py"/>
        <source>warning: {message}</source>
        <translation>avertissement : {message}</translation>
    </message>
    <message>
        <location filename="../core/cli/__init__.py"/>
        <source>{option} needs Dask. Install it with: pip install distributed</source>
        <translation>{option} nécessite Dask. Installez-le avec : pip install distributed</translation>
    </message>
    <message>
        <location filename="../core/cli/__init__.py"/>
        <source>No Dask scheduler answers at {address}. Check that it runs, and the address, such as tcp://host:8786.</source>
        <translation>Aucun ordonnanceur Dask ne répond à {address}. Vérifiez qu'il fonctionne, ainsi que l'adresse, du type tcp://host:8786.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Krige a point layer to prediction and SD rasters, or to other points.</source>
        <translation>Kriger une couche de points vers des rasters de prédiction et d'écart type, ou vers d'autres points.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Fit a model to a point layer and save it.</source>
        <translation>Ajuster un modèle à une couche de points et l'enregistrer.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Make maps, risk maps, polygon means or simulations from a saved model.</source>
        <translation>Produire des cartes, des cartes de risque, des moyennes par polygone ou des simulations à partir d'un modèle enregistré.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Say what a saved model holds.</source>
        <translation>Dire ce que contient un modèle enregistré.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Cross-validate a saved model.</source>
        <translation>Faire la validation croisée d'un modèle enregistré.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Rank the methods by cross-validation on a point layer.</source>
        <translation>Classer les méthodes par validation croisée sur une couche de points.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Give the empirical variogram of a point layer, and the model that fits it.</source>
        <translation>Donner le variogramme expérimental d'une couche de points, et le modèle qui s'y ajuste.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Write a self-contained HTML report on a saved model.</source>
        <translation>Écrire un rapport HTML autonome sur un modèle enregistré.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>{problem}. See '{command} --help'.</source>
        <translation>{problem}. Voir '{command} --help'.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>{option} is given twice; the last one counts.</source>
        <translation>{option} est donné deux fois ; seul le dernier compte.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>{option} is given twice, but takes one value. Run the command once for each</source>
        <translation>{option} est donné deux fois, mais ne prend qu'une valeur. Lancez la commande une fois pour chacune</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Kriging for point layers too large for classical kriging.</source>
        <translation>Krigeage des couches de points trop grandes pour le krigeage classique.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>It may name its unit, as in 150km or 300ft.</source>
        <translation>L'unité peut être précisée, comme dans 150km ou 300ft.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>A vector layer, a text table, an Excel sheet, a raster or a LAS file.</source>
        <translation>Une couche vecteur, un tableau texte, une feuille Excel, un raster ou un fichier LAS.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>A raster keeps its valid cells.</source>
        <translation>Un raster conserve ses cellules valides.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>A folder stands for all the rasters in it.</source>
        <translation>Un dossier vaut pour tous les rasters qu'il contient.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>A vector layer, or a table with a column of WKT.</source>
        <translation>Une couche vecteur, ou une table avec une colonne WKT.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Name one of several layers as 'FILE|layername=NAME'.</source>
        <translation>Parmi plusieurs couches, nommez-en une ainsi : 'FILE|layername=NAME'.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>In the unit of the raster's CRS, or with a unit, as in 5m.</source>
        <translation>Dans l'unité du SCR du raster, sauf si une unité est précisée, comme dans 5m.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>For example, EPSG:4326.</source>
        <translation>Par exemple, EPSG:4326.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>In the raster's CRS, or else in that of the points.</source>
        <translation>Dans le SCR du raster, ou à défaut dans celui des points.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Choices: {choices}.</source>
        <translation>Choix : {choices}.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Default: {value}.</source>
        <translation>Par défaut : {value}.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>May be repeated.</source>
        <translation>Peut être répété.</translation>
    </message>
    <message>
        <location filename="../core/cli/console.py"/>
        <source>error: {message}</source>
        <translation>erreur : {message}</translation>
    </message>
    <message>
        <location filename="../core/data/covariates.py"/>
        <source>The covariate {name} has {count} classes; the most is {most}. Group them, or use it as a number.</source>
        <translation>La covariable {name} a {count} classes, pour un maximum de {most}. Regroupez-les, ou utilisez-la comme un nombre.</translation>
    </message>
    <message>
        <location filename="../core/data/covariates.py"/>
        <source>The model uses the covariate {name}. Give its values at the targets.</source>
        <translation>Le modèle utilise la covariable {name}. Donnez ses valeurs aux cibles.</translation>
    </message>
    <message>
        <location filename="../core/data/covariates.py"/>
        <source>The covariate {name} was a number in the fit. Give numbers at the targets too.</source>
        <translation>La covariable {name} était un nombre lors de l'ajustement. Donnez aussi des nombres aux cibles.</translation>
    </message>
    <message>
        <location filename="../core/data/sample.py"/>
        <source>Coordinates must be numbers in two columns, x and y.</source>
        <translation>Les coordonnées doivent être des nombres en deux colonnes, x et y.</translation>
    </message>
    <message>
        <location filename="../core/data/sample.py"/>
        <source>The covariate {name} must have one value for each location.</source>
        <translation>La covariable {name} doit avoir une valeur par emplacement.</translation>
    </message>
    <message>
        <location filename="../core/estimator.py"/>
        <source>one of {choices}</source>
        <translation>l'une des valeurs {choices}</translation>
    </message>
    <message>
        <location filename="../core/estimator.py"/>
        <source>a different column for each coordinate</source>
        <translation>une colonne différente pour chaque coordonnée</translation>
    </message>
    <message>
        <location filename="../core/fitting/abilities/tracks.py"/>
        <source>The rows come in about {count:,} lines, each of which runs high or low against its neighbours, so the map may show stripes. If they are survey lines or passes, set {option} to a field that names them.</source>
        <translation>Les enregistrements forment environ {count:,} lignes, chacune plus haute ou plus basse que ses voisines ; la carte peut donc montrer des bandes. S'il s'agit de lignes de levé ou de passages, réglez {option} sur un champ qui les nomme.</translation>
    </message>
    <message>
        <location filename="../core/fitting/auto/selection.py"/>
        <source>An optional step, the selection of basis functions, needs scikit-learn and is skipped. It seldom changes the map.</source>
        <translation>Une étape facultative, la sélection des fonctions de base, nécessite scikit-learn et est omise. Elle change rarement la carte.</translation>
    </message>
    <message>
        <location filename="../core/fitting/fit.py"/>
        <source>There are no points to krige. Check the layer and the field.</source>
        <translation>Il n'y a aucun point à kriger. Vérifiez la couche et le champ.</translation>
    </message>
    <message>
        <location filename="../core/fitting/fit.py"/>
        <source>{option} has no effect: the shore is farther from the points than their layer is wide. Leave it out.</source>
        <translation>{option} est sans effet : la rive est plus loin des points que leur couche n'est large. Retirez cette option.</translation>
    </message>
    <message>
        <location filename="../core/fitting/fit.py"/>
        <source>Kriging needs values at {fewest} or more distinct locations, and the layer has {count}. Add points, or check the field and the coordinates.</source>
        <translation>Le krigeage demande des valeurs en au moins {fewest} emplacements distincts, et la couche en a {count}. Ajoutez des points, ou vérifiez le champ et les coordonnées.</translation>
    </message>
    <message>
        <location filename="../core/fitting/fit.py"/>
        <source>Every point is of the class '{name}', so there is nothing to map. Check that this is the right field.</source>
        <translation>Tous les points sont de la classe « {name} » : il n'y a rien à cartographier. Vérifiez que c'est le bon champ.</translation>
    </message>
    <message>
        <location filename="../core/fitting/fit.py"/>
        <source>With only {count} locations the covariance is poorly known. The standard deviation allows for that, and more points would narrow it.</source>
        <translation>Avec seulement {count} emplacements, la covariance est mal connue. L'écart type en tient compte, et davantage de points le réduiraient.</translation>
    </message>
    <message>
        <location filename="../core/fitting/fit.py"/>
        <source>With only {count} locations the covariance is poorly known: take the standard deviation as a rough guide.</source>
        <translation>Avec seulement {count} emplacements, la covariance est mal connue : l'écart type n'est qu'indicatif.</translation>
    </message>
    <message>
        <location filename="../core/fitting/fit.py"/>
        <source>Every value is {value}, so the map is constant and its standard deviation is 0. Check that this is the right field.</source>
        <translation>Toutes les valeurs sont égales à {value} : la carte est constante et son écart type est nul. Vérifiez que c'est le bon champ.</translation>
    </message>
    <message>
        <location filename="../core/fitting/paper/dictionary.py"/>
        <source>These ranges make {count} basis functions, and the most is {most}. Lengthen the shortest of {option}, or leave it out.</source>
        <translation>Ces portées donnent {count} fonctions de base, pour un maximum de {most}. Allongez la plus courte de {option}, ou omettez cette option.</translation>
    </message>
    <message>
        <location filename="../core/fitting/paper/lasso.py"/>
        <source>Selecting basis functions needs {fewest} or more distinct locations. Add points, or change {option}.</source>
        <translation>La sélection de fonctions de base exige au moins {fewest} emplacements distincts. Ajoutez des points, ou changez {option}.</translation>
    </message>
    <message>
        <location filename="../core/fitting/paper/low_rank.py"/>
        <source>The low-rank method needs noise: its few functions cannot pass through every point. Raise {option} above 0, leave it out, or use another method.</source>
        <translation>La méthode de rang faible a besoin de bruit : ses quelques fonctions ne peuvent passer par tous les points. Réglez {option} au-dessus de 0, omettez cette option, ou changez de méthode.</translation>
    </message>
    <message>
        <location filename="../core/fitting/paper/methods.py"/>
        <source>For a layer of this size the variogram is approximated, here with an error of about {percent}%. A nugget or a rougher covariance would be followed more closely.</source>
        <translation>Pour une couche de cette taille, le variogramme est approché, ici avec une erreur d'environ {percent} %. Un effet de pépite ou une covariance plus rugueuse serait suivi de plus près.</translation>
    </message>
    <message>
        <location filename="../core/fitting/paper/small_scale.py"/>
        <source>No two locations are within {reach} of each other, so there is no variogram to fit. Lengthen {option} or leave it out, and check the coordinates.</source>
        <translation>Aucune paire d'emplacements n'est à moins de {reach} : il n'y a pas de variogramme à ajuster. Allongez {option} ou omettez cette option, et vérifiez les coordonnées.</translation>
    </message>
    <message>
        <location filename="../core/fitting/paper/sparse_covariance.py"/>
        <source>{name} is {value}; it must be scipy or cholmod.</source>
        <translation>{name} vaut {value} ; il doit valoir scipy ou cholmod.</translation>
    </message>
    <message>
        <location filename="../core/fitting/paper/sparse_covariance.py"/>
        <source>{name} asks for CHOLMOD, but scikit-sparse is not installed. Install it, or unset {name}.</source>
        <translation>{name} demande CHOLMOD, mais scikit-sparse n'est pas installé. Installez-le, ou supprimez {name}.</translation>
    </message>
    <message>
        <location filename="../core/fitting/paper/sparse_covariance.py"/>
        <source>The covariance is estimated from {count} of the {total} locations, to bound the memory. The prediction uses them all.</source>
        <translation>La covariance est estimée sur {count} des {total} emplacements, pour limiter la mémoire. La prédiction les utilise tous.</translation>
    </message>
    <message>
        <location filename="../core/fitting/result.py"/>
        <source>No spatial structure was found: nearby values are no more alike than distant ones. The map shows little but the trend, with the values' own standard deviation.</source>
        <translation>Aucune structure spatiale n'a été trouvée : les valeurs proches ne se ressemblent pas plus que les valeurs éloignées. La carte ne montre guère que la tendance, avec l'écart type des valeurs.</translation>
    </message>
    <message>
        <location filename="../core/fitting/secondary/cokriging.py"/>
        <source>'{secondary}' does not help to predict '{name}', so the map is made without it. Check that it is the right field, and that some of its points lie near the others.</source>
        <translation>'{secondary}' n'aide pas à prédire '{name}' : la carte est donc faite sans elle. Vérifiez que c'est le bon champ, et que certains de ses points sont proches des autres.</translation>
    </message>
    <message>
        <location filename="../core/fitting/steps.py"/>
        <source>In blocks hidden from the fit's own check, the 95% intervals hold only {coverage:.0%} of the points, so the map is less certain than its standard deviation says. Look for wrong values, or try a {transform}.</source>
        <translation>Dans les blocs masqués lors du contrôle de l'ajustement, les intervalles à 95 % ne contiennent que {coverage:.0%} des points : la carte est moins sûre que ne l'indique son écart type. Cherchez des valeurs erronées, ou essayez {transform}.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>Every value of '{name}' is only a limit, such as {text}, so nothing says how far beyond it they lie. Add points with measured values.</source>
        <translation>Chaque valeur de '{name}' n'est qu'une limite, comme {text} ; rien n'indique donc de combien elles la dépassent. Ajoutez des points avec des valeurs mesurées.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>Most values lie outside {option}: they run from {low:g} to {high:g}. Check the bounds and their unit.</source>
        <translation>La plupart des valeurs sont hors de {option} : elles vont de {low:g} à {high:g}. Vérifiez les bornes et leur unité.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>{count} values lie outside {option} (rows {rows}). They are taken as lying on the bound.</source>
        <translation>{count} valeurs sont hors de {option} (lignes {rows}). Elles sont prises comme situées sur la borne.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>Row {row} holds {value}, where its neighbours suggest {expected}.</source>
        <translation>La ligne {row} contient {value}, alors que ses voisines suggèrent {expected}.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>{count:,} values are contradicted by their neighbours (rows {rows}); the worst is {value} where they suggest {expected}.</source>
        <translation>{count:,} valeurs sont contredites par leurs voisines (lignes {rows}) ; la pire est {value}, là où elles suggèrent {expected}.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>Such a value may be an error or a small real feature, and the map allows for both: close to it, the prediction leans toward it and the standard deviation is wide. If you know it for an error, set {option} to drop.</source>
        <translation>Une telle valeur peut être une erreur ou une petite structure réelle, et la carte tient compte des deux : tout près, la prédiction penche vers elle et l'écart type est grand. Si vous savez que c'est une erreur, réglez {option} sur drop.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>Such a value is taken for an error and smoothed away: the map shows no trace of it. If it is real, set {option} to keep.</source>
        <translation>Une telle valeur est tenue pour une erreur et lissée : la carte n'en garde aucune trace. Si elle est réelle, réglez {option} sur keep.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>The points crowd where the values are high. If they were placed there on purpose, the map is too high between them, by more than its standard deviation says. Points on an even grid, or at random, would correct that.</source>
        <translation>Les points se concentrent là où les valeurs sont fortes. S'ils y ont été placés exprès, la carte est trop haute entre eux, de plus que ne le dit son écart type. Des points sur une grille régulière, ou au hasard, corrigeraient cela.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>The points crowd where the values are low. If they were placed there on purpose, the map is too low between them, by more than its standard deviation says. Points on an even grid, or at random, would correct that.</source>
        <translation>Les points se concentrent là où les valeurs sont faibles. S'ils y ont été placés exprès, la carte est trop basse entre eux, de plus que ne le dit son écart type. Des points sur une grille régulière, ou au hasard, corrigeraient cela.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>'{name}' has values far beyond its others (rows {rows}). They are used: check them. At the farthest, {value}, the map gives {mapped}.</source>
        <translation>'{name}' a des valeurs très éloignées des autres (lignes {rows}). Elles sont utilisées : vérifiez-les. À la plus éloignée, {value}, la carte donne {mapped}.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>The rest is smoothed away as noise. To make the map pass through every value, set {option} to 0.</source>
        <translation>Le reste est lissé comme du bruit. Pour que la carte passe par chaque valeur, réglez {option} sur 0.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>'{name}' looks like compass directions, which wrap around at north. Kriging averages them as plain numbers, so 359° and 1° give 180°, and this map is wrong where they meet. Krige the sine and the cosine of the direction, each by itself, and combine the two maps with atan2(sine, cosine).</source>
        <translation>'{name}' ressemble à des directions, qui se rebouclent au nord. Le krigeage en fait la moyenne comme de simples nombres : 359° et 1° donnent 180°, et cette carte est fausse là où elles se rencontrent. Krigez séparément le sinus et le cosinus de la direction, puis combinez les deux cartes par atan2(sinus, cosinus).</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/steps.py"/>
        <source>The values are too large or too small for {option}. Give them in another unit.</source>
        <translation>Les valeurs sont trop grandes ou trop petites pour {option}. Donnez-les dans une autre unité.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/transforms.py"/>
        <source>The {kind} transform needs values above 0, and {count} are not. Set {option} to normal-score, which takes any values.</source>
        <translation>La transformation {kind} exige des valeurs supérieures à 0, et {count} ne le sont pas. Réglez {option} sur normal-score, qui accepte toutes les valeurs.</translation>
    </message>
    <message>
        <location filename="../core/geometry/sphere.py"/>
        <source>Over a large part of the globe, the azimuth in {option} must be 0 or 90. For another direction, reproject the layer.</source>
        <translation>Sur une grande partie du globe, l'azimut de {option} doit être 0 ou 90. Pour une autre direction, reprojetez la couche.</translation>
    </message>
    <message>
        <location filename="../core/io/crs.py"/>
        <source>'{text}' is not a known CRS. Give an EPSG code such as EPSG:4326, or WKT.</source>
        <translation>'{text}' n'est pas un SCR connu. Donnez un code EPSG comme EPSG:4326, ou du WKT.</translation>
    </message>
    <message>
        <location filename="../core/io/files.py"/>
        <source>{at} takes points, and this layer holds polygons. For the mean of each, fit a model and give them to predict as {over}.</source>
        <translation>{at} attend des points, et cette couche contient des polygones. Pour la moyenne de chacun, ajustez un modèle et donnez-les à predict avec {over}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/archive.py"/>
        <source>{path} has {size:.1f} GiB, and the limit for a table is {limit:g}. Split it, or save it as Parquet.</source>
        <translation>{path} fait {size:.1f} Gio, et la limite pour un tableau est de {limit:g}. Scindez-le, ou enregistrez-le en Parquet.</translation>
    </message>
    <message>
        <location filename="../core/io/read/archive.py"/>
        <source>{path} cannot be read while it is packed. Unpack it first.</source>
        <translation>{path} ne peut pas être lu tant qu'il est compressé. Décompressez-le d'abord.</translation>
    </message>
    <message>
        <location filename="../core/io/read/archive.py"/>
        <source>{path} holds no file with data. Check the archive.</source>
        <translation>{path} ne contient aucun fichier de données. Vérifiez l'archive.</translation>
    </message>
    <message>
        <location filename="../core/io/read/archive.py"/>
        <source>{path} unpacks to more than {limit:g} GiB, or to more than {ratio} times its size. If you trust it, unpack it first, or save its table as CSV.</source>
        <translation>Une fois décompressé, {path} dépasse {limit:g} Gio, ou {ratio} fois sa taille. Si vous lui faites confiance, décompressez-le d'abord, ou enregistrez son tableau en CSV.</translation>
    </message>
    <message>
        <location filename="../core/io/read/folder.py"/>
        <source>These files are earlier results or other inputs, and give no points: {files}.</source>
        <translation>Ces fichiers sont des résultats antérieurs ou d'autres entrées, et ne fournissent pas de points : {files}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/folder.py"/>
        <source>Only the folder's {kind} files are read, and none whose name or subfolder starts with _. Left out: {files}. If they hold points, convert or rename them.</source>
        <translation>Seuls les fichiers {kind} du dossier sont lus, sauf ceux dont le nom ou le sous-dossier commence par _. Sont écartés : {files}. S'ils contiennent des points, convertissez-les ou renommez-les.</translation>
    </message>
    <message>
        <location filename="../core/io/read/formats.py"/>
        <source>{path} cannot be read. Save it as .xlsx or CSV.</source>
        <translation>{path} est illisible. Enregistrez-le en .xlsx ou en CSV.</translation>
    </message>
    <message>
        <location filename="../core/io/read/formats.py"/>
        <source>{path} is not a raster that GDAL reads. Give a GeoTIFF, for example.</source>
        <translation>{path} n'est pas un raster que GDAL sait lire. Donnez par exemple un GeoTIFF.</translation>
    </message>
    <message>
        <location filename="../core/io/read/formats.py"/>
        <source>The folder {path} holds no raster. It takes files that end in {suffixes}.</source>
        <translation>Le dossier {path} ne contient aucun raster. Il accepte les fichiers qui finissent par {suffixes}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/formats.py"/>
        <source>These files of the folder are no covariates: {files}.</source>
        <translation>Ces fichiers du dossier ne sont pas des covariables : {files}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/formats.py"/>
        <source>{path} is not a layer of polygons. Give a GeoPackage or a Shapefile, for example.</source>
        <translation>{path} n'est pas une couche de polygones. Donnez par exemple un GeoPackage ou un Shapefile.</translation>
    </message>
    <message>
        <location filename="../core/io/read/formats.py"/>
        <source>{path} is damaged, or in no format that TaperKrig reads. It reads GeoPackage, Shapefile and GDAL's other vector and raster formats, text tables, .xlsx, Parquet, LAS and LAZ.</source>
        <translation>{path} est endommagé, ou dans un format que TaperKrig ne lit pas. Il lit GeoPackage, Shapefile et les autres formats vecteur et raster de GDAL, les tableaux texte, .xlsx, Parquet, LAS et LAZ.</translation>
    </message>
    <message>
        <location filename="../core/io/read/frame.py"/>
        <source>Expected a path or a GeoDataFrame, but got {kind}.</source>
        <translation>Un chemin ou un GeoDataFrame était attendu, et non {kind}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/columns.py"/>
        <source>{x} and {y} name the same column.</source>
        <translation>{x} et {y} désignent la même colonne.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/columns.py"/>
        <source>Several pairs of columns are named like coordinates. Set {x} and {y} to two of: {names}.</source>
        <translation>Plusieurs paires de colonnes portent des noms de coordonnées. Choisissez {x} et {y} parmi : {names}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/columns.py"/>
        <source>No columns are named like coordinates. Set {x} and {y} to two of: {names}.</source>
        <translation>Aucune colonne n'a un nom de coordonnée. Choisissez {x} et {y} parmi : {names}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/dialect.py"/>
        <source>{path} is not a text table. Save it as CSV.</source>
        <translation>{path} n'est pas une table texte. Enregistrez-le en CSV.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/dialect.py"/>
        <source>{path} is not UTF-8; it is read as Western European. If names look wrong, set {option}.</source>
        <translation>{path} n'est pas en UTF-8 ; il est lu comme du texte d'Europe occidentale. Si les noms semblent faux, définissez {option}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/dialect.py"/>
        <source>{path} is not text in the encoding '{encoding}'. Set {option} to the right one.</source>
        <translation>{path} n'est pas du texte dans l'encodage '{encoding}'. Indiquez le bon dans {option}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/header.py"/>
        <source>{path} has no rows.</source>
        <translation>{path} n'a aucune ligne.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/header.py"/>
        <source>{path} has more than {limit:,} columns. Give each point a row of its own.</source>
        <translation>{path} a plus de {limit:,} colonnes. Donnez à chaque point sa propre ligne.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/header.py"/>
        <source>The table starts after line {line}.</source>
        <translation>La table commence après la ligne {line}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/header.py"/>
        <source>The table has no header, and line {line} speaks of latitude or northing first. Set {x} and {y} to the numbers of their columns, such as 2 and 1.</source>
        <translation>Le tableau n'a pas d'en-tête, et la ligne {line} cite d'abord la latitude ou le nord. Réglez {x} et {y} sur les numéros de leurs colonnes, par exemple 2 et 1.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/header.py"/>
        <source>The table has no header: its first columns are taken as x, y and z.</source>
        <translation>La table n'a pas d'en-tête : ses premières colonnes sont lues comme x, y et z.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/rows.py"/>
        <source>Line {line} starts a second table, with other columns than the first. Put each table in a file or a sheet of its own.</source>
        <translation>La ligne {line} commence un second tableau, avec d'autres colonnes que le premier. Mettez chaque tableau dans son propre fichier ou sa propre feuille.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/rows.py"/>
        <source>Passed over as comments, units or the header again: {count} (lines {rows}).</source>
        <translation>Ignorées en tant que commentaires, unités ou en-tête répété : {count} (lignes {rows}).</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/rows.py"/>
        <source>Some rows start like comments, but hold points, and are used (rows {rows}). Delete them if they should not count.</source>
        <translation>Certaines lignes commencent comme des commentaires, mais contiennent des points, et sont utilisées (lignes {rows}). Supprimez-les si elles ne doivent pas compter.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/rows.py"/>
        <source>Some rows have fewer cells than the header (rows {rows}). Their last columns are taken as empty.</source>
        <translation>Certaines lignes ont moins de cellules que l'en-tête (lignes {rows}). Leurs dernières colonnes sont considérées comme vides.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/rows.py"/>
        <source>Line {line} has {count} cells, but the header has {width}. Give every row one cell a column, and quote cells that hold the separator, such as decimal commas.</source>
        <translation>La ligne {line} a {count} cellules, mais l'en-tête en a {width}. Donnez à chaque ligne une cellule par colonne, et mettez entre guillemets celles qui contiennent le séparateur, comme les virgules décimales.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/rows.py"/>
        <source>There seem to be two tables side by side: one of {left}, and one of {right}. Their rows need not belong together. Join them into one table, with a row for each measurement and no empty column.</source>
        <translation>Il semble y avoir deux tableaux côte à côte : l'un avec {left}, l'autre avec {right}. Leurs lignes ne se correspondent pas forcément. Réunissez-les en un seul tableau, avec une ligne par mesure et sans colonne vide.</translation>
    </message>
    <message>
        <location filename="../core/io/read/layer.py"/>
        <source>{path} does not exist. Check the name and the folder.</source>
        <translation>{path} n'existe pas. Vérifiez le nom et le dossier.</translation>
    </message>
    <message>
        <location filename="../core/io/read/layer.py"/>
        <source>{path} is empty. Save or download it again.</source>
        <translation>{path} est vide. Enregistrez-le ou téléchargez-le de nouveau.</translation>
    </message>
    <message>
        <location filename="../core/io/read/layer.py"/>
        <source>its format is not recognised</source>
        <translation>son format n'est pas reconnu</translation>
    </message>
    <message>
        <location filename="../core/io/read/layer.py"/>
        <source>Cannot read {path}: {reason}. Check that it is complete and in the format that its extension names.</source>
        <translation>Impossible de lire {path} : {reason}. Vérifiez qu'il est complet et au format qu'indique son extension.</translation>
    </message>
    <message>
        <location filename="../core/io/read/layer.py"/>
        <source>{path} has no layer with geometries.</source>
        <translation>{path} n'a aucune couche avec des géométries.</translation>
    </message>
    <message>
        <location filename="../core/io/read/layer.py"/>
        <source>Choose a layer of {path}: write '{path}|layername=NAME', with one of: {names}.</source>
        <translation>Choisissez une couche de {path} : écrivez '{path}|layername=NAME', avec l'une de : {names}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/layer.py"/>
        <source>Choose a layer of {path}: set {option} to one of: {names}.</source>
        <translation>Choisissez une couche de {path} : réglez {option} sur l'une de : {names}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/lidar.py"/>
        <source>it has fewer points than its header says</source>
        <translation>il contient moins de points que son en-tête n'en annonce</translation>
    </message>
    <message>
        <location filename="../core/io/read/lidar.py"/>
        <source>LAS and LAZ files need laspy. Install it with: pip install "laspy[lazrs]"</source>
        <translation>Les fichiers LAS et LAZ demandent laspy. Installez-le avec : pip install "laspy[lazrs]"</translation>
    </message>
    <message>
        <location filename="../core/io/read/lidar.py"/>
        <source>The file's CRS is defined in a way that cannot be read. Set {option}.</source>
        <translation>Le SCR du fichier est défini d'une manière illisible. Renseignez {option}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/lidar.py"/>
        <source>{count:,} points are flagged as withheld, and so are given no location.</source>
        <translation>{count:,} points sont marqués comme écartés (withheld), et ne reçoivent donc pas de position.</translation>
    </message>
    <message>
        <location filename="../core/io/read/lidar.py"/>
        <source>{count:,} points are classed as noise (7 or 18), and so are given no location. To use them, name their class in {option}.</source>
        <translation>{count:,} points sont classés comme bruit (7 ou 18) et n'ont donc pas de position. Pour les utiliser, nommez leur classe dans {option}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/lidar.py"/>
        <source>The points are of the classes {classes}, and all are used. For the ground alone, set {option} to class=2.</source>
        <translation>Les points sont des classes {classes}, et tous sont utilisés. Pour le sol seul, réglez {option} sur class=2.</translation>
    </message>
    <message>
        <location filename="../core/io/read/locations.py"/>
        <source>{x} is '{name}': longitude and latitude seem to be swapped. X must be the longitude and Y the latitude.</source>
        <translation>{x} vaut '{name}' : la longitude et la latitude semblent inversées. X doit être la longitude et Y la latitude.</translation>
    </message>
    <message>
        <location filename="../core/io/read/locations.py"/>
        <source>'{x}' and '{y}' are taken as WGS 84 longitude and latitude.</source>
        <translation>'{x}' et '{y}' sont lus comme la longitude et la latitude WGS 84.</translation>
    </message>
    <message>
        <location filename="../core/io/read/locations.py"/>
        <source>'{x}' and '{y}' are out of range for degrees (rows {rows}), so they are taken as planar. If they are projected, set {option}; if they are swapped, correct them.</source>
        <translation>'{x}' et '{y}' sortent de la plage des degrés (lignes {rows}) et sont donc lus comme des coordonnées planes. S'ils sont projetés, définissez {option} ; s'ils sont inversés, corrigez-les.</translation>
    </message>
    <message>
        <location filename="../core/io/read/locations.py"/>
        <source>'{name}' counts degrees {side}, so its numbers are taken as negative.</source>
        <translation>'{name}' compte des degrés {side} ; ses nombres sont donc pris comme négatifs.</translation>
    </message>
    <message>
        <location filename="../core/io/read/locations.py"/>
        <source>The letter O is taken as west, as in French, Spanish and Portuguese. If it means east, as in German, replace it with E.</source>
        <translation>La lettre O est prise pour l'ouest, comme en français, en espagnol et en portugais. Si elle désigne l'est, comme en allemand, remplacez-la par E.</translation>
    </message>
    <message>
        <location filename="../core/io/read/locations.py"/>
        <source>By their letters, {count} rows give the latitude first, and are read so.</source>
        <translation>D'après leurs lettres, {count} lignes donnent la latitude en premier, et sont lues ainsi.</translation>
    </message>
    <message>
        <location filename="../core/io/read/locations.py"/>
        <source>Or set {option} to the decimal mark.</source>
        <translation>Ou indiquez le séparateur décimal dans {option}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/raster.py"/>
        <source>{path} holds no grid. Save it as GeoTIFF.</source>
        <translation>{path} ne contient aucune grille. Enregistrez-le en GeoTIFF.</translation>
    </message>
    <message>
        <location filename="../core/io/read/raster.py"/>
        <source>{count} of the raster's {total} cells have a value; they are the points.</source>
        <translation>{count} des {total} cellules du raster ont une valeur ; ce sont les points.</translation>
    </message>
    <message>
        <location filename="../core/io/read/raster.py"/>
        <source>The raster does not say where it lies, so its columns and rows are taken as the coordinates. Georeference it, or save its points as a table.</source>
        <translation>Le raster n'indique pas où il se trouve ; ses colonnes et ses lignes servent donc de coordonnées. Géoréférencez-le, ou enregistrez ses points dans un tableau.</translation>
    </message>
    <message>
        <location filename="../core/io/read/raster.py"/>
        <source>{names} lie on different grids. Save each as a GeoTIFF of its own.</source>
        <translation>{names} sont sur des grilles différentes. Enregistrez chacun dans son propre GeoTIFF.</translation>
    </message>
    <message>
        <location filename="../core/io/read/raster.py"/>
        <source>{path} holds stations, profiles or tracks, not a grid. Save them as a table with a row for each measurement.</source>
        <translation>{path} contient des stations, des profils ou des traces, pas une grille. Enregistrez-les dans un tableau avec une ligne par mesure.</translation>
    </message>
    <message>
        <location filename="../core/io/read/table.py"/>
        <source>The table has no header, and column 1 is a counter or a label, not a coordinate. Set {x} and {y} to the numbers of their columns, such as 2 and 3, and name the field by its number too. The first row is: {row}.</source>
        <translation>Le tableau n'a pas d'en-tête, et la colonne 1 est un compteur ou une étiquette, pas une coordonnée. Réglez {x} et {y} sur les numéros de leurs colonnes, par exemple 2 et 3, et désignez aussi le champ par son numéro. La première ligne est : {row}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/table.py"/>
        <source>Several columns are named '{name}'. Rename all but one.</source>
        <translation>Plusieurs colonnes se nomment '{name}'. Renommez-les toutes sauf une.</translation>
    </message>
    <message>
        <location filename="../core/io/read/table.py"/>
        <source>The table marks its survey lines. To level them, set {option} to {name}.</source>
        <translation>Le tableau signale ses lignes de levé. Pour les niveler, réglez {option} sur {name}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/table.py"/>
        <source>Some rows are a total or a mean of the rows above them, and so have no location (rows {rows}).</source>
        <translation>Certaines lignes sont un total ou une moyenne des lignes qui précèdent, et n'ont donc pas de position (lignes {rows}).</translation>
    </message>
    <message>
        <location filename="../core/io/read/text_table.py"/>
        <source>Line {line} opens a quotation mark that runs into the rows below. Close or remove it.</source>
        <translation>La ligne {line} ouvre un guillemet qui se prolonge dans les lignes suivantes. Fermez-le ou supprimez-le.</translation>
    </message>
    <message>
        <location filename="../core/io/read/vector.py"/>
        <source>Skipped {count:,} of {total:,} entries, which are not GeoJSON features. Give each the type Feature.</source>
        <translation>{count:,} entrées ignorées sur {total:,} : ce ne sont pas des entités GeoJSON. Donnez à chacune le type Feature.</translation>
    </message>
    <message>
        <location filename="../core/io/read/vector.py"/>
        <source>{path} is missing. A Shapefile needs its .shp, .shx and .dbf files in one folder.</source>
        <translation>{path} est absent. Un Shapefile a besoin de ses fichiers .shp, .shx et .dbf dans un même dossier.</translation>
    </message>
    <message>
        <location filename="../core/io/read/vector.py"/>
        <source>Reading {path}, GDAL says: {text}</source>
        <translation>En lisant {path}, GDAL signale : {text}</translation>
    </message>
    <message>
        <location filename="../core/io/write/table.py"/>
        <source>The output is a table: name it .csv or .gpkg.</source>
        <translation>La sortie est une table : nommez-la en .csv ou .gpkg.</translation>
    </message>
    <message>
        <location filename="../core/io/write/table.py"/>
        <source>{path} is open in another program. Close it there first.</source>
        <translation>{path} est ouvert dans un autre programme. Fermez-le d'abord.</translation>
    </message>
    <message>
        <location filename="../core/io/write/table.py"/>
        <source>{path} already has a layer '{name}'. Set {layer} to another name, or {overwrite} to replace that layer.</source>
        <translation>{path} a déjà une couche '{name}'. Donnez un autre nom dans {layer}, ou utilisez {overwrite} pour la remplacer.</translation>
    </message>
    <message>
        <location filename="../core/jobs/diagnostics.py"/>
        <source>The plot is a drawing or a web page: name it .svg or .html.</source>
        <translation>Le graphique est un dessin ou une page web : nommez-le en .svg ou .html.</translation>
    </message>
    <message>
        <location filename="../core/jobs/diagnostics.py"/>
        <source>To krige with this model, set {settings}</source>
        <translation>Pour kriger avec ce modèle, définissez {settings}</translation>
    </message>
    <message>
        <location filename="../core/jobs/diagnostics.py"/>
        <source>Variogram: {field}</source>
        <translation>Variogramme : {field}</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/bands.py"/>
        <source>The raster of {name} has no band '{band}'. Set {option} to the number or the name of one of: {bands}.</source>
        <translation>Le raster de {name} n'a pas de bande '{band}'. Réglez {option} sur le numéro ou le nom de l'une de celles-ci : {bands}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/bands.py"/>
        <source>The raster of {name} has several bands ({bands}), and the first is used. To choose, set {option} to {name}=2, for example.</source>
        <translation>Le raster de {name} a plusieurs bandes ({bands}), et la première est utilisée. Pour choisir, réglez par exemple {option} sur {name}=2.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/bands.py"/>
        <source>The raster of {name} has several bands ({bands}), and they do not say which value of '{field}' each is for. Give each band that value as its description. To use one band throughout, set {option} to {name}=1, for example.</source>
        <translation>Le raster de {name} a plusieurs bandes ({bands}), qui n'indiquent pas à quelle valeur de '{field}' chacune correspond. Donnez à chaque bande cette valeur comme description. Pour utiliser partout la même bande, réglez {option} sur {name}=1, par exemple.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/bands.py"/>
        <source>The raster of {name} has no band for '{field}' = {values}: its bands run from {first} to {last}. Add those bands, or leave those values out.</source>
        <translation>Le raster de {name} n'a pas de bande pour '{field}' = {values} : ses bandes vont de {first} à {last}. Ajoutez ces bandes, ou écartez ces valeurs.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/classes.py"/>
        <source>Classes that differ only in letter case are taken as one: {names}.</source>
        <translation>Les classes qui ne diffèrent que par la casse sont réunies : {names}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/classes.py"/>
        <source>'{name}' has {count:,} different entries, such as '{text}'. A map takes at most {most} classes, and this is probably an identifier or an amount. Choose another {option}, or group the classes.</source>
        <translation>« {name} » a {count:,} entrées différentes, comme « {text} ». Une carte admet au plus {most} classes, et il s'agit sans doute d'un identifiant ou d'une quantité. Choisissez un autre {option}, ou regroupez les classes.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/classes.py"/>
        <source>'{name}' holds only the whole numbers {codes}, in patches. They are kriged as amounts. If they are codes for classes, set {option}.</source>
        <translation>« {name} » ne contient que les entiers {codes}, par plages. Ils sont krigés comme des quantités. Si ce sont des codes de classes, activez {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>The layer has {count:,} points; the limit is {limit:,}. Split it into regions.</source>
        <translation>La couche a {count:,} points ; la limite est de {limit:,}. Découpez-la en régions.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>The raster has {count:,} cells; the limit is {limit:,}. Clip it, or make it coarser.</source>
        <translation>Le raster a {count:,} cellules ; la limite est de {limit:,}. Découpez-le, ou réduisez sa résolution.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>The covariate {name} has no value at any point. Leave it out.</source>
        <translation>La covariable {name} n'a de valeur en aucun point. Retirez-la.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>{count} points lack a covariate, such as '{name}' (rows {rows}). They are used, and what they lack is estimated from their other covariates.</source>
        <translation>Il manque une covariable à {count} points, par exemple « {name} » (lignes {rows}). Ils sont utilisés, et ce qui leur manque est estimé d'après leurs autres covariables.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>'{name}' holds text that is not a date, such as '{text}' (rows {rows}). Correct it if those points should count.</source>
        <translation>'{name}' contient du texte qui n'est pas une date, comme '{text}' (lignes {rows}). Corrigez-le si ces points doivent compter.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>'{name}' holds text that is not a number, such as '{text}' (rows {rows}). Replace it with numbers if those points should count.</source>
        <translation>'{name}' contient du texte qui n'est pas un nombre, comme '{text}' (lignes {rows}). Remplacez-le par des nombres si ces points doivent compter.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>'{text}' does not say how low a value is, and without those points the map is too high around them. Write the detection limit in their place, such as &lt;0.5.</source>
        <translation>'{text}' ne dit pas à quel point une valeur est basse, et sans ces points la carte est trop haute autour d'eux. Écrivez à leur place la limite de détection, comme &lt;0.5.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>Skipped {count} of {total} points: {reason} (rows {rows}).</source>
        <translation>{count} points ignorés sur {total} : {reason} (lignes {rows}).</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>no location</source>
        <translation>pas d'emplacement</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>they lie at 0, 0, as without a GPS fix</source>
        <translation>ils sont en 0, 0, comme sans position GPS</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>not detected, with no limit given</source>
        <translation>non détecté, sans limite indiquée</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>no value in '{name}'</source>
        <translation>pas de valeur dans '{name}'</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>the value is {option}</source>
        <translation>la valeur figure dans {option}</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>the measurement error is missing or negative</source>
        <translation>l'erreur de mesure est absente ou négative</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>None of the {count} points has both a location and a number in '{name}'. Check the coordinates, and that {option} names a numeric field.</source>
        <translation>Aucun des {count} points n'a à la fois un emplacement et un nombre dans '{name}'. Vérifiez les coordonnées, et que {option} désigne un champ numérique.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>There are no points. Check the layer and any filter or selection.</source>
        <translation>Il n'y a aucun point. Vérifiez la couche, ainsi que tout filtre ou sélection.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>{option} gives {count:,} tracks for {points:,} points. It takes two or more, with several points on each. Choose the field that names each point's line, pass or instrument.</source>
        <translation>{option} donne {count:,} traces pour {points:,} points. Il en faut au moins deux, avec plusieurs points sur chacune. Choisissez le champ qui nomme la ligne, le passage ou l'instrument de chaque point.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>{count} points have no {option} (rows {rows}). They are taken as one more track.</source>
        <translation>{count} points n'ont pas de {option} (lignes {rows}). Ils forment une trace de plus.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>The model has no covariate {name}. Its covariates are: {names}.</source>
        <translation>Le modèle n'a pas de covariable {name}. Ses covariables sont : {names}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>The raster of the covariate {name} has no value at any point. Check its CRS and extent.</source>
        <translation>Le raster de la covariable {name} n'a de valeur en aucun point. Vérifiez son SCR et son emprise.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>The model needs the covariate {name} at every cell. Give its raster in {option}, or predict at points that have that field.</source>
        <translation>Le modèle a besoin de la covariable {name} dans chaque cellule. Donnez son raster dans {option}, ou prédisez en des points qui ont ce champ.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>The classes of {name} at the points ({points}) match none of its raster's ({raster}). Give the field the raster's codes, or take the classes from the raster alone with {option}.</source>
        <translation>Les classes de {name} aux points ({points}) ne correspondent à aucune de celles de son raster ({raster}). Donnez au champ les codes du raster, ou prenez les classes dans le seul raster avec {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>Only {share:.0%} of the points have the class of {name} that its raster has there. Check that both use the same codes: {points} at the points, and {raster} in the raster.</source>
        <translation>Seuls {share:.0%} des points ont la classe de {name} que son raster indique à cet endroit. Vérifiez que les codes sont les mêmes : {points} aux points, et {raster} dans le raster.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>The covariate {name} reaches {value:g} at the targets, but lies between {low:g} and {high:g} at the points. Check its unit and its nodata value.</source>
        <translation>La covariable {name} atteint {value:g} aux cibles, mais reste entre {low:g} et {high:g} aux points. Vérifiez son unité et sa valeur sans donnée.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>The targets have no field '{name}', which the model needs as a covariate. Add it, or give a raster in {option}.</source>
        <translation>Les cibles n'ont pas de champ '{name}', dont le modèle a besoin comme covariable. Ajoutez-le, ou donnez un raster dans {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>The targets have no field '{name}', which the model needs. Add it, or set {option}.</source>
        <translation>Les cibles n'ont pas de champ '{name}', dont le modèle a besoin. Ajoutez-le, ou définissez {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>{count} targets have no value in '{name}', and so no prediction (rows {rows}).</source>
        <translation>{count} cibles n'ont pas de valeur dans '{name}', et donc pas de prédiction (lignes {rows}).</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/dates.py"/>
        <source>'{name}' has years of two digits, as in {text}, so neither their century nor their place in the date is sure. Write its dates like 2024-01-31.</source>
        <translation>'{name}' a des années à deux chiffres, comme dans {text} : ni leur siècle ni leur place dans la date ne sont sûrs. Écrivez ses dates comme 2024-01-31.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/dates.py"/>
        <source>'{name}' names a time zone by letters, as in {text}, which can stand for several. Give its offset instead, as in 2024-01-31T12:00+01:00.</source>
        <translation>'{name}' désigne un fuseau horaire par des lettres, comme dans {text}, qui peuvent en désigner plusieurs. Donnez plutôt son décalage, comme dans 2024-01-31T12:00+01:00.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/dates.py"/>
        <source>'{name}' mixes times that have a time zone ({zoned}) and times that have none ({plain}). Give all of them a zone, or none.</source>
        <translation>'{name}' mélange des heures avec fuseau horaire ({zoned}) et des heures sans ({plain}). Donnez un fuseau à toutes, ou à aucune.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/dates.py"/>
        <source>'{name}' has some dates with the day first ({day}) and some with the month first ({month}). Write its dates like 2024-01-31.</source>
        <translation>'{name}' a des dates qui commencent par le jour ({day}) et d'autres par le mois ({month}). Écrivez ses dates comme 2024-01-31.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/dates.py"/>
        <source>In '{name}', {text} can be read with the day first or with the month first, and no other date tells which. Write its dates like 2024-01-31.</source>
        <translation>Dans '{name}', {text} peut se lire avec le jour ou le mois en premier, et aucune autre date ne permet de trancher. Écrivez ses dates comme 2024-01-31.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/fields.py"/>
        <source>No {option} is set, so '{name}' is taken.</source>
        <translation>{option} n'est pas renseigné ; '{name}' est donc utilisé.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/fields.py"/>
        <source>Set {option} to one of: {fields}.</source>
        <translation>Choisissez {option} parmi : {fields}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/fields.py"/>
        <source>The points have no attributes. Add a field with the measurements.</source>
        <translation>Les points n'ont pas d'attributs. Ajoutez un champ avec les mesures.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/fields.py"/>
        <source>'{names}' only names or numbers the rows, so it is not mapped unasked. Add a field with the measurements, or set {option} to one of: {fields}.</source>
        <translation>'{names}' ne fait que nommer ou numéroter les lignes, et n'est donc pas cartographié d'office. Ajoutez un champ avec les mesures, ou choisissez {option} parmi : {fields}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/netcdf.py"/>
        <source>The variable is no map: its dimensions are {names}. Save it with the latitude and the longitude, or y and x, as its last two.</source>
        <translation>La variable n'est pas une carte : ses dimensions sont {names}. Enregistrez-la avec la latitude et la longitude, ou y et x, comme deux dernières.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/netcdf.py"/>
        <source>The values of '{x}' or '{y}' are not in order, so the cells form no grid. Sort the file along both.</source>
        <translation>Les valeurs de '{x}' ou de '{y}' ne sont pas ordonnées ; les cellules ne forment donc pas une grille. Triez le fichier selon les deux.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/netcdf.py"/>
        <source>Its rows or columns are unevenly spaced, which the results cannot be. Set {cell_size} and {extent} instead.</source>
        <translation>Ses lignes ou ses colonnes sont inégalement espacées, ce que les résultats ne peuvent pas être. Renseignez plutôt {cell_size} et {extent}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/netcdf.py"/>
        <source>The raster's rows and columns are curved. Warp it to a regular grid first, as gdalwarp does.</source>
        <translation>Les lignes et les colonnes du raster sont courbes. Reprojetez-le d'abord sur une grille régulière, comme le fait gdalwarp.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/numbers.py"/>
        <source>'{name}' mixes decimal points ({point}) and decimal commas ({comma}). Write all its numbers one way.</source>
        <translation>'{name}' mêle points décimaux ({point}) et virgules décimales ({comma}). Écrivez tous ses nombres de la même façon.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/numbers.py"/>
        <source>In '{name}', the separator of {text} may mark decimals or thousands. Store the column as plain numbers.</source>
        <translation>Dans '{name}', le séparateur de {text} peut marquer les décimales ou les milliers. Enregistrez la colonne en nombres simples.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/other_layers.py"/>
        <source>{option} works on a plane, and these points reach over 500 km from their centre. Save them in a projected CRS, or krige a smaller area.</source>
        <translation>{option} fonctionne sur un plan, et ces points s'étendent à plus de 500 km de leur centre. Enregistrez-les dans un SCR projeté, ou krigez une zone plus petite.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/other_layers.py"/>
        <source>Every point lies on a line of {option}. Check that it is the right layer.</source>
        <translation>Tous les points sont sur une ligne de {option}. Vérifiez que c'est la bonne couche.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/other_layers.py"/>
        <source>they lie outside {option}</source>
        <translation>ils sont hors de {option}</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/other_layers.py"/>
        <source>they lie on a line of {option}, so their side is unknown; move them to it</source>
        <translation>ils sont sur une ligne de {option}, leur côté est donc inconnu ; déplacez-les de ce côté</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/other_layers.py"/>
        <source>{count} points lie just outside {option}, by under {length}. They count at the nearest place inside (rows {rows}).</source>
        <translation>{count} points sont juste hors de {option}, de moins de {length}. Ils comptent à l'endroit intérieur le plus proche (lignes {rows}).</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/other_layers.py"/>
        <source>Separate areas of {option} that hold no point, and are left blank: {count}. Sample them, or join them to the rest.</source>
        <translation>Zones séparées de {option} sans aucun point, laissées vides : {count}. Échantillonnez-les, ou reliez-les au reste.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/other_layers.py"/>
        <source>Areas that {option} closes off, and that hold no point: {count}. The map there has only what crosses the barriers, and a larger standard deviation.</source>
        <translation>Zones fermées par {option} et sans aucun point : {count}. La carte n'y a que ce qui franchit les barrières, et un écart-type plus grand.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/other_layers.py"/>
        <source>No point has both a location and a number in the secondary variable '{name}'. Choose another field, or leave it out.</source>
        <translation>Aucun point n'a à la fois une position et un nombre dans la variable secondaire '{name}'. Choisissez un autre champ, ou retirez-la.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/qualifiers.py"/>
        <source>'{marks}' marks values that were not detected, but seems to belong to another field. If it is for '{name}', set {option} to {marks}.</source>
        <translation>'{marks}' signale des valeurs non détectées, mais semble se rapporter à un autre champ. S'il concerne '{name}', réglez {option} sur {marks}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/qualifiers.py"/>
        <source>{count:,} values of '{name}' are taken as limits, by {fields}.</source>
        <translation>{count:,} valeurs de '{name}' sont prises pour des limites, d'après {fields}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/qualifiers.py"/>
        <source>'{name}' holds {marks}, and none of those is known to mean 'not detected'. If one does, replace it with U or &lt;.</source>
        <translation>'{name}' contient {marks}, et aucune de ces marques n'est connue pour signifier « non détecté ». Si l'une le signifie, remplacez-la par U ou &lt;.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/rasters.py"/>
        <source>The raster of {name} holds {code}, which looks like a code for no data, but is used as a value. To leave those cells out, set {option} to {code}.</source>
        <translation>Le raster de {name} contient {code}, qui ressemble à un code d'absence de donnée, mais est utilisé comme une valeur. Pour écarter ces cellules, réglez {option} sur {code}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/rasters.py"/>
        <source>No cell of the raster has a value. Check its no-data value.</source>
        <translation>Aucune cellule du raster n'a de valeur. Vérifiez sa valeur d'absence de donnée.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/reading.py"/>
        <source>Set {option} to a model, or to its file.</source>
        <translation>Donnez à {option} un modèle, ou son fichier.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/reading.py"/>
        <source>{option} is {length:,.6g} {unit}, but neighbouring points are about {spacing:,.6g} {unit} apart, so the map may be flat between them. Check the number and its unit.</source>
        <translation>{option} vaut {length:,.6g} {unit}, mais les points voisins sont distants d'environ {spacing:,.6g} {unit} ; la carte risque donc d'être plate entre eux. Vérifiez le nombre et son unité.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/reading.py"/>
        <source>{option} is {value}, but the points have no CRS, so the unit of their coordinates is unknown. Give a bare number in that unit, or give the points a CRS.</source>
        <translation>{option} vaut {value}, mais les points n'ont pas de SCR : l'unité de leurs coordonnées est donc inconnue. Donnez un nombre seul, exprimé dans cette unité, ou attribuez un SCR aux points.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/selection.py"/>
        <source>{option} keeps {count:,} of {total:,} rows.</source>
        <translation>{option} conserve {count:,} lignes sur {total:,}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/selection.py"/>
        <source>No row is left with {name}={value}. Set {option} to one of its values: {values}.</source>
        <translation>Il ne reste aucune ligne avec {name}={value}. Réglez {option} sur l'une de ses valeurs : {values}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/stacks.py"/>
        <source>Two rasters or bands are called {name}. Rename one, or take it from {option}.</source>
        <translation>Deux rasters ou bandes s'appellent {name}. Renommez-en un, ou retirez-le de {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/stacks.py"/>
        <source>The raster {raster} has the values of the covariate {name}, and is taken for it.</source>
        <translation>Le raster {raster} a les valeurs de la covariable {name}, et en tient lieu.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The CRS is in degrees, but the coordinates look like metres or feet. They are taken as planar, with no CRS: set {option} to the right one.</source>
        <translation>Le SCR est en degrés, mais les coordonnées ressemblent à des mètres ou à des pieds. Elles sont lues comme planes, sans SCR : indiquez le bon dans {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The points have no CRS, so their coordinates are taken as planar. Set {option} if they have one.</source>
        <translation>Les points n'ont pas de SCR ; leurs coordonnées sont donc lues comme planes. Définissez {option} s'ils en ont un.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The CRS is projected, but the coordinates look like degrees. If they are longitudes and latitudes, set {option} to EPSG:4326.</source>
        <translation>Le SCR est projeté, mais les coordonnées ressemblent à des degrés. Si ce sont des longitudes et des latitudes, réglez {option} sur EPSG:4326.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>Latitudes go beyond 90 degrees (rows {rows}): longitude and latitude seem to be swapped. X must be the longitude and Y the latitude.</source>
        <translation>Des latitudes dépassent 90 degrés (lignes {rows}) : la longitude et la latitude semblent inversées. X doit être la longitude et Y la latitude.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The CRS is in degrees, but {x:.8g}, {y:.8g} is no longitude and latitude (rows {rows}). Correct those rows or, if they are metres or feet, set {option} to the projected CRS.</source>
        <translation>Le SCR est en degrés, mais {x:.8g}, {y:.8g} n'est pas une longitude et une latitude (lignes {rows}). Corrigez ces lignes ou, s'il s'agit de mètres ou de pieds, indiquez le SCR projeté dans {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The points, around {place}, lie far outside the area of their CRS, and inside it when X and Y are swapped. X must be the easting or longitude: swap the two columns, or correct {option}.</source>
        <translation>Les points, autour de {place}, sont loin hors de la zone de leur SCR, et y entrent si l'on échange X et Y. X doit être l'abscisse ou la longitude : échangez les deux colonnes, ou corrigez {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The points, around {place}, lie far outside the area of their CRS. Check the unit of the coordinates, and {option}.</source>
        <translation>Les points, autour de {place}, sont loin hors de la zone de leur SCR. Vérifiez l'unité des coordonnées, et {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The value {code} may be a code for no data (rows {rows}), so it is used only if its neighbours bear it out. Set {option} to {code} to skip it.</source>
        <translation>La valeur {code} est peut-être un code d'absence de donnée (lignes {rows}) ; elle n'est donc utilisée que si ses voisines la confirment. Réglez {option} sur {code} pour l'ignorer.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The value {code} looks like a code for no data (rows {rows}), so it is given no weight. Set {nodata} to {code} to skip it, or {outliers} to keep if it is a measurement.</source>
        <translation>La valeur {code} ressemble à un code d'absence de donnée (lignes {rows}) ; elle ne reçoit donc aucun poids. Réglez {nodata} sur {code} pour l'ignorer, ou {outliers} sur keep si c'est une mesure.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The value {code} looks like a code for no data (rows {rows}), but is used as a measurement. To skip it, set {option} to {code}.</source>
        <translation>La valeur {code} ressemble à un code d'absence de donnée (lignes {rows}), mais elle est utilisée comme une mesure. Pour l'ignorer, réglez {option} sur {code}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>Some points lie very far from all the others (rows {rows}). Check their coordinates, or set {option}.</source>
        <translation>Certains points sont très loin de tous les autres (lignes {rows}). Vérifiez leurs coordonnées, ou définissez {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>In '{name}', some values lie very far from all the others, such as {value} (rows {rows}). Check them.</source>
        <translation>Dans '{name}', certaines valeurs sont très loin de toutes les autres, comme {value} (lignes {rows}). Vérifiez-les.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>{places:,} locations each have about {each} differing values, which the map takes for noise.</source>
        <translation>{places:,} emplacements ont chacun environ {each} valeurs différentes, que la carte prend pour du bruit.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>If they are of different dates, depths or substances, map each by itself.</source>
        <translation>S'il s'agit de dates, de profondeurs ou de substances différentes, cartographiez chacune à part.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The field '{name}' tells them apart. Choose rows with {where} {name}={example} or, if all measure one thing, set {track} to {name} for a map of their mean.</source>
        <translation>Le champ '{name}' les distingue. Choisissez des lignes avec {where} {name}={example} ou, si toutes mesurent la même chose, réglez {track} sur {name} pour une carte de leur moyenne.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>For a map at each date or depth, set {time} or {z}.</source>
        <translation>Pour une carte à chaque date ou profondeur, définissez {time} ou {z}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>The times in '{name}' are converted to UTC.</source>
        <translation>Les heures de '{name}' sont converties en UTC.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>The numbers in '{name}' are taken as dates: {number:.0f} is {date}.</source>
        <translation>Les nombres de '{name}' sont pris comme des dates : {number:.0f} est {date}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>dates, such as 2024-01-31</source>
        <translation>des dates, comme 2024-01-31</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>numbers</source>
        <translation>des nombres</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>'{name}' holds {text}, but the model's '{field}' holds {wanted}. Give the same kind.</source>
        <translation>'{name}' contient {text}, mais le champ '{field}' du modèle contient {wanted}. Donnez des valeurs du même type.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>The model needs {option}: one value, or one for each location.</source>
        <translation>Le modèle a besoin de {option} : une valeur, ou une par lieu.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>Every point has {value} in '{name}', so nothing shows how the values change with it. Leave out {option}.</source>
        <translation>Tous les points ont {value} dans '{name}' : rien ne montre comment les valeurs varient avec ce champ. Omettez {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>{value} lies far beyond the data, whose '{name}' runs from {low} to {high}. The result there is little more than each place's mean. Check the value and its unit.</source>
        <translation>{value} est loin au-delà des données, dont '{name}' va de {low} à {high}. Le résultat n'y est guère plus que la moyenne de chaque lieu. Vérifiez la valeur et son unité.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>The results after {high}, where the data end, are a forecast. The figures on the model's quality do not cover it: judge it by the standard deviation.</source>
        <translation>Les résultats postérieurs à {high}, où finissent les données, sont une prévision. Les chiffres sur la qualité du modèle ne la couvrent pas : jugez-la par l'écart type.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>numbers, or dates such as 2024-01-31 or 2024-01-31T12:00</source>
        <translation>des nombres, ou des dates comme 2024-01-31 ou 2024-01-31T12:00</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>'{name}' holds {text}, and {option} takes {wanted}. Choose another field, or correct this one.</source>
        <translation>'{name}' contient {text}, et {option} attend {wanted}. Choisissez un autre champ, ou corrigez celui-ci.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>nothing</source>
        <translation>seulement des cases vides</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>{option}: {message}</source>
        <translation>{option} : {message}</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>Reading {count:,} files as one layer, from {first} to {last}. Their rows are numbered on from one file to the next.</source>
        <translation>Lecture de {count:,} fichiers comme une seule couche, de {first} à {last}. La numérotation des lignes se poursuit d'un fichier au suivant.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>Its CRS is {name}, but that of {first} is {other}. Bring all the files to one CRS.</source>
        <translation>Son SCR est {name}, mais celui de {first} est {other}. Ramenez tous les fichiers à un même SCR.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>The CRS '{name}' is neither projected nor in degrees. Reproject the layer, or correct {option}.</source>
        <translation>Le SCR '{name}' n'est ni projeté ni en degrés. Reprojetez la couche, ou corrigez {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>The layer says its CRS is {own}; it is taken as {given}, without reprojecting.</source>
        <translation>La couche déclare le SCR {own} ; elle est lue en {given}, sans reprojection.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>Of the points and {what}, only one has a CRS. Their coordinates are taken to be in the same one.</source>
        <translation>Entre les points et {what}, un seul a un SCR. Leurs coordonnées sont supposées être dans le même.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>There is no way from the CRS of {what} to that of the points. Save both in one CRS.</source>
        <translation>Aucune transformation ne relie le SCR de {what} à celui des points. Enregistrez les deux dans un même SCR.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>{option} ({box}) misses the points ({data}). Check the CRS of both, and that X and Y are not swapped.</source>
        <translation>{option} ({box}) ne recouvre pas les points ({data}). Vérifiez le SCR des deux, et que X et Y ne sont pas inversés.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>{option} cannot be brought to the raster's CRS. Check its own CRS, or clip it to the region of the points.</source>
        <translation>Impossible de reprojeter {option} dans le SCR du raster. Vérifiez son SCR, ou découpez-le selon la région des points.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>{option} holds no polygons and no closed lines. Give a polygon layer, or close the outline.</source>
        <translation>{option} ne contient ni polygones ni lignes fermées. Donnez une couche de polygones, ou fermez le contour.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>{option} holds no lines and no polygons. Give a layer of those, or a table that has them as WKT.</source>
        <translation>{option} ne contient ni lignes ni polygones. Donnez une couche qui en contient, ou une table qui les a en WKT.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>{count} features have no geometry that can be read, and are left out.</source>
        <translation>{count} entités n'ont pas de géométrie lisible, et sont écartées.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>Some lines do not close, and are left out. Check the outline for gaps.</source>
        <translation>Certaines lignes ne se referment pas, et sont écartées. Cherchez des interruptions dans le contour.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>The layer holds {kind} geometries, but kriging needs points. Convert them first, for example to centroids.</source>
        <translation>La couche contient des géométries {kind}, mais le krigeage demande des points. Convertissez-les d'abord, par exemple en centroïdes.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>The name {path} is not in UTF-8, which GDAL needs. Rename the file or its folder.</source>
        <translation>Le nom {path} n'est pas en UTF-8, ce que GDAL exige. Renommez le fichier ou son dossier.</translation>
    </message>
    <message>
        <location filename="../core/jobs/names.py"/>
        <source>There is no field '{wanted}'. Set {option} to one of: {fields}.</source>
        <translation>Il n'y a pas de champ '{wanted}'. Choisissez {option} parmi : {fields}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/names.py"/>
        <source>The targets' field '{name}' is written as '{free}'.</source>
        <translation>Le champ '{name}' des cibles est écrit sous le nom '{free}'.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/averages.py"/>
        <source>{count} polygons have no mean: they have no area on the map, or a covariate is missing in part of them (rows {rows}).</source>
        <translation>{count} polygones n'ont pas de moyenne : ils n'ont pas de surface sur la carte, ou une covariable y manque en partie (lignes {rows}).</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/companions.py"/>
        <source>The report is a web page: name it .html.</source>
        <translation>Le rapport est une page web : nommez-le en .html.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/companions.py"/>
        <source>The output is a model, not a map or a table: name it {name}.</source>
        <translation>La sortie est un modèle, non une carte ou une table : nommez-la {name}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/destinations.py"/>
        <source>Set {option} to the raster to write.</source>
        <translation>Indiquez dans {option} le raster à écrire.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/destinations.py"/>
        <source>Rasters are written as GeoTIFF or NetCDF: name {path} .tif or .nc.</source>
        <translation>Les rasters sont écrits en GeoTIFF ou en NetCDF : donnez à {path} l'extension .tif ou .nc.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/destinations.py"/>
        <source>Or set {at} to predict at points.</source>
        <translation>Ou définissez {at} pour prédire en des points.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>{path} is an input. Choose another output name.</source>
        <translation>{path} est une entrée. Choisissez un autre nom de sortie.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>Two outputs are named {path}. Give each its own name.</source>
        <translation>Deux sorties se nomment {path}. Donnez à chacune son propre nom.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>{path} is a folder or a device. Name a file.</source>
        <translation>{path} est un dossier ou un périphérique. Indiquez un fichier.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>Set {option} to the file to write.</source>
        <translation>Indiquez dans {option} le fichier à écrire.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>Wrote {paths}.</source>
        <translation>Écrit : {paths}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>Cannot write {paths}: {reason}. Check that the disk has room, that you may write to the folder and that no other program has the file open.</source>
        <translation>Impossible d'écrire {paths} : {reason}. Vérifiez qu'il reste de la place sur le disque, que vous pouvez écrire dans le dossier et qu'aucun autre programme n'a ouvert le fichier.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>the file could not be written in full</source>
        <translation>le fichier n'a pas pu être écrit en entier</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>The folder {folder} does not exist. Create it first.</source>
        <translation>Le dossier {folder} n'existe pas. Créez-le d'abord.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>{path} exists. Choose another name, or set {option} to replace it.</source>
        <translation>{path} existe. Choisissez un autre nom, ou utilisez {option} pour le remplacer.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>{path} is read-only. Change that in its properties, or choose another name.</source>
        <translation>{path} est en lecture seule. Changez cela dans ses propriétés, ou choisissez un autre nom.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>The outputs could not be replaced, and earlier files could not be put back. Close the programs that use them, and move them back from {paths}.</source>
        <translation>Les sorties n'ont pas pu être remplacées, ni les anciens fichiers remis en place. Fermez les programmes qui les utilisent, et récupérez-les depuis {paths}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>Cannot replace {path}: it is open in another program or as a layer in QGIS, or it is not yours. Close it or remove the layer, or choose another name.</source>
        <translation>Impossible de remplacer {path} : il est ouvert dans un autre programme ou comme couche dans QGIS, ou il ne vous appartient pas. Fermez-le ou retirez la couche, ou choisissez un autre nom.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/maps.py"/>
        <source>A raster would have {count:,} bands; the limit is {limit:,}. Give fewer values in {option}.</source>
        <translation>Un raster aurait {count:,} bandes ; la limite est de {limit:,}. Donnez moins de valeurs dans {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/maps.py"/>
        <source>{name}: prediction</source>
        <translation>{name} : prédiction</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/maps.py"/>
        <source>{name}: standard deviation</source>
        <translation>{name} : écart type</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/maps.py"/>
        <source>{name}: likeliest class</source>
        <translation>{name} : classe la plus probable</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/maps.py"/>
        <source>{name}: chance that it is wrong</source>
        <translation>{name} : probabilité qu'elle soit fausse</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/maps.py"/>
        <source>No cell of the raster can be predicted. Check that the covariate rasters cover it.</source>
        <translation>Aucune cellule du raster ne peut être prédite. Vérifiez que les rasters des covariables le couvrent.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/maps.py"/>
        <source>Every cell of the raster would be blank. Check {mask}, or raise {distance}.</source>
        <translation>Toutes les cellules du raster seraient vides. Vérifiez {mask}, ou augmentez {distance}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/netcdf.py"/>
        <source>The grid is rotated, and NetCDF cannot hold that. Name {path} .tif, or take another grid with {option}.</source>
        <translation>La grille est tournée, ce que NetCDF ne peut pas contenir. Donnez à {path} l'extension .tif, ou prenez une autre grille avec {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>The points have no CRS, so they cannot be brought to {output_crs}. Set {crs} when you krige or fit them.</source>
        <translation>Les points n'ont pas de SCR : ils ne peuvent donc pas être reprojetés vers {output_crs}. Définissez {crs} lors du krigeage ou de l'ajustement.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>No one UTM zone suits these points, so the raster stays in degrees, and its cells are {size} from north to south. Set {option} for a projected raster.</source>
        <translation>Aucune zone UTM ne convient à l'ensemble de ces points : le raster reste donc en degrés, et ses cellules mesurent {size} du nord au sud. Définissez {option} pour obtenir un raster projeté.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>The points are in degrees and the cell size is a length, so the raster is in {name} ({code}). Set {option} for another CRS.</source>
        <translation>Les points sont en degrés et la taille de cellule est une longueur : le raster est donc en {name} ({code}). Définissez {option} pour un autre SCR.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>Cells more than {margin} outside the outline of the points are left blank.</source>
        <translation>Les cellules à plus de {margin} à l'extérieur du contour des points restent vides.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>The points lie outside the area that {output_crs} can show. Choose another, or check the CRS of the points.</source>
        <translation>Les points sont hors de la zone que {output_crs} peut représenter. Choisissez-en un autre, ou vérifiez le SCR des points.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>{option} is {box}; it must be XMIN YMIN XMAX YMAX, each minimum below its maximum.</source>
        <translation>{option} vaut {box} ; il faut XMIN YMIN XMAX YMAX, chaque minimum étant inférieur à son maximum.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>{option} ({box}) lies outside the raster ({raster}). Check its CRS.</source>
        <translation>{option} ({box}) est hors du raster ({raster}). Vérifiez son SCR.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>The raster would have {columns:.6g} x {rows:.6g} cells; the limit is {cells:,} in all and {side:,} a side. Set {cell_size} to {size:g} or more, or a smaller {extent}.</source>
        <translation>Le raster aurait {columns:.6g} x {rows:.6g} cellules ; la limite est de {cells:,} en tout et de {side:,} par côté. Réglez {cell_size} sur {size:g} ou plus, ou réduisez {extent}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>degrees</source>
        <translation>degrés</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>Raster: {width} x {height} cells of {across:.6g} x {down:.6g} {unit}.</source>
        <translation>Raster : {width} x {height} cellules de {across:.6g} x {down:.6g} {unit}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>One cell covers most of the area. {option} is in {unit}: set a smaller one.</source>
        <translation>Une seule cellule couvre presque toute la zone. {option} est en {unit} : choisissez une valeur plus petite.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/results.py"/>
        <source>{option} has no point with a location.</source>
        <translation>{option} : aucun point n'a d'emplacement.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/results.py"/>
        <source>{count} targets have no location, and so no prediction (rows {rows}).</source>
        <translation>{count} cibles n'ont pas d'emplacement, donc pas de prédiction (lignes {rows}).</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/results.py"/>
        <source>The targets ({box}) all lie outside the points ({data}). Check the CRS of both, and that X and Y are not swapped.</source>
        <translation>Les cibles ({box}) sont toutes en dehors des points ({data}). Vérifiez le SCR des deux, et que X et Y ne sont pas inversés.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/results.py"/>
        <source>{count} targets have no prediction: they lie outside the polygons that the model is kriged within, or in one that holds no point.</source>
        <translation>{count} cibles n'ont pas de prédiction : elles sont hors des polygones dans lesquels le modèle est krigé, ou dans un polygone sans aucun point.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/results.py"/>
        <source>{count} targets have no prediction: a covariate is missing there, or is of a class that no measured point has.</source>
        <translation>{count} cibles n'ont pas de prédiction : une covariable y manque, ou sa classe n'est celle d'aucun point mesuré.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/slices.py"/>
        <source>The results are for {values}. Set {option} for others.</source>
        <translation>Les résultats correspondent à {values}. Définissez {option} pour en obtenir d'autres.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/slices.py"/>
        <source>numbers, or START/END/STEP, as in 0/30/5</source>
        <translation>des nombres, ou DÉBUT/FIN/PAS, comme 0/30/5</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/slices.py"/>
        <source>dates such as 2024-01-31 or 2024-01-31T12:00, or START/END/STEP, with a step such as 30min, 6h, 1d, 2w, 1mo or 1y</source>
        <translation>des dates comme 2024-01-31 ou 2024-01-31T12:00, ou DÉBUT/FIN/PAS, avec un pas comme 30min, 6h, 1d, 2w, 1mo ou 1y</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/slices.py"/>
        <source>{option} asks for {count:,.0f} values; the limit is {limit:,}. Take a longer step.</source>
        <translation>{option} demande {count:,.0f} valeurs ; la limite est de {limit:,}. Prenez un pas plus long.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/slices.py"/>
        <source>{option} is taken as three values. For a start, an end and a step, write {range}.</source>
        <translation>{option} est lu comme trois valeurs. Pour un début, une fin et un pas, écrivez {range}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/parts/job.py"/>
        <source>{option} needs all the points at once, so this process reads every file.</source>
        <translation>{option} a besoin de tous les points à la fois ; ce processus lit donc chaque fichier.</translation>
    </message>
    <message>
        <location filename="../core/jobs/parts/job.py"/>
        <source>The covariance is fitted to an overview of {count:,} points. The map uses all {total:,}.</source>
        <translation>La covariance est ajustée sur un aperçu de {count:,} points. La carte utilise les {total:,} points.</translation>
    </message>
    <message>
        <location filename="../core/jobs/parts/layer.py"/>
        <source>{count:,} values are contradicted by their neighbours, or are codes for no data (rows {rows}).</source>
        <translation>{count:,} valeurs sont contredites par leurs voisines, ou sont des codes d'absence de donnée (lignes {rows}).</translation>
    </message>
    <message>
        <location filename="../core/jobs/parts/store.py"/>
        <source>A worker cannot reach {folder}. Every worker must find the inputs and the output's folder at the same paths, on a shared disk.</source>
        <translation>Un nœud de calcul n'a pas accès à {folder}. Chaque nœud doit trouver les entrées et le dossier de sortie aux mêmes chemins, sur un disque partagé.</translation>
    </message>
    <message>
        <location filename="../core/jobs/parts/survey.py"/>
        <source>Its field is '{name}', but that of {first} is '{other}'. Give all the files the same fields.</source>
        <translation>Son champ est « {name} », mais celui de {first} est « {other} ». Donnez les mêmes champs à tous les fichiers.</translation>
    </message>
    <message>
        <location filename="../core/jobs/parts/survey.py"/>
        <source>{count:,} more files have such warnings ({files}). In all the files, {skipped:,} points were skipped.</source>
        <translation>{count:,} autres fichiers ont de tels avertissements ({files}). Dans l'ensemble des fichiers, {skipped:,} points ont été ignorés.</translation>
    </message>
    <message>
        <location filename="../core/jobs/parts/survey.py"/>
        <source>Skipped {count:,} of {total:,} points, which lie outside {within} or on a line of {barriers}.</source>
        <translation>{count:,} points sur {total:,} ont été ignorés : ils se trouvent hors de {within} ou sur une ligne de {barriers}.</translation>
    </message>
    <message>
        <location filename="../core/messages.py"/>
        <source>{shown} and {count} more</source>
        <translation>{shown} et {count} de plus</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>A model has either {time} or {z}. Leave one of them out, and choose one of its values with {where}.</source>
        <translation>Un modèle a soit {time}, soit {z}. Omettez l'un des deux, et choisissez l'une de ses valeurs avec {where}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} has no effect when {cause} is {value}. Leave it out, or change {cause}.</source>
        <translation>{option} est sans effet quand {cause} vaut {value}. Omettez cette option, ou changez {cause}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} is for rasters; leave it out with {at}.</source>
        <translation>{option} concerne les rasters ; omettez-le avec {at}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>With {at} the components are columns: give {option} without a file.</source>
        <translation>Avec {at}, les composantes sont des colonnes : donnez {option} sans fichier.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>For a raster, set both {values} and the file to write, {file}.</source>
        <translation>Pour un raster, indiquez à la fois {values} et le fichier à écrire, {file}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{like} already sets the grid. Leave out {cell_size} and {extent}.</source>
        <translation>{like} définit déjà la grille. Omettez {cell_size} et {extent}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>Set {option} to the table to write.</source>
        <translation>Indiquez dans {option} la table à écrire.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>Set both {x} and {y}, or neither.</source>
        <translation>Définissez à la fois {x} et {y}, ou aucun des deux.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{name} cannot explain itself. Take it out of {option}.</source>
        <translation>{name} ne peut pas s'expliquer lui-même. Retirez-le de {option}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{name} is in both {first} and {second}. Keep it as a covariate if it is known wherever you predict, and otherwise as a secondary variable.</source>
        <translation>{name} est à la fois dans {first} et {second}. Gardez-la comme covariable si elle est connue partout où vous prédisez, et sinon comme variable secondaire.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{name} holds the values. Set {option} to another field.</source>
        <translation>{name} contient les valeurs. Choisissez un autre champ pour {option}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{name} holds the values. Set {option} to the field that names each point's line, pass or instrument.</source>
        <translation>{name} contient les valeurs. Réglez {option} sur le champ qui nomme la ligne, le passage ou l'instrument de chaque point.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} is for a field of classes, and this one holds amounts. Leave it out, or fit with {classes}.</source>
        <translation>{option} est réservé à un champ de classes, et celui-ci contient des quantités. Retirez cette option, ou ajustez avec {classes}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} is for amounts, and this field holds classes. Leave it out.</source>
        <translation>{option} est réservé aux quantités, et ce champ contient des classes. Retirez cette option.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} names {name}, which is not a covariate. Add it as one.</source>
        <translation>{option} cite {name}, qui n'est pas une covariable. Ajoutez-la comme telle.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} names {name}, which has no raster in {rasters}. Add it there.</source>
        <translation>{option} cite {name}, qui n'a pas de raster dans {rasters}. Ajoutez-l'y.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} needs a model that was fitted with {kind}. Leave it out, or fit the model again.</source>
        <translation>{option} exige un modèle ajusté avec {kind}. Omettez cette option, ou ajustez de nouveau le modèle.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} needs {at}.</source>
        <translation>{option} nécessite {at}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} cannot be combined with {cause}. Leave one of them out.</source>
        <translation>{option} ne se combine pas avec {cause}. Retirez l'un des deux.</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>the name of a file</source>
        <translation>le nom d'un fichier</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>a whole number</source>
        <translation>un nombre entier</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>a number, alone or with one of the units {units}</source>
        <translation>un nombre, seul ou suivi de l'une des unités {units}</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>a number</source>
        <translation>un nombre</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>of the form {form}</source>
        <translation>de la forme {form}</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>names, each with its raster's file</source>
        <translation>des noms, chacun avec le fichier de son raster</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>Two rasters in {option} have one name. Give each its own.</source>
        <translation>Deux rasters de {option} ont le même nom. Donnez à chacun le sien.</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>a layer and the name of its field</source>
        <translation>une couche et le nom de son champ</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>{option} is {value}; it must be {wanted}.</source>
        <translation>{option} vaut {value} ; il faut {wanted}.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>a number above 0</source>
        <translation>un nombre supérieur à 0</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>0 or more</source>
        <translation>0 ou plus</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Lasso and EM</source>
        <translation>Lasso et EM</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Tapering only</source>
        <translation>Atténuation seule</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Low rank</source>
        <translation>Rang faible</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Spherical</source>
        <translation>Sphérique</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Logarithm</source>
        <translation>Logarithme</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Normal score</source>
        <translation>Scores normaux</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Constant</source>
        <translation>Constante</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Linear</source>
        <translation>Linéaire</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Quadratic</source>
        <translation>Quadratique</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Exponential</source>
        <translation>Exponentiel</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Cubic</source>
        <translation>Cubique</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Gaussian</source>
        <translation>Gaussien</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Random folds</source>
        <translation>Groupes aléatoires</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Spatial blocks</source>
        <translation>Blocs spatiaux</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The same seed gives the same result.</source>
        <translation>La même graine donne le même résultat.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Random seed</source>
        <translation>Graine aléatoire</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Validation scheme</source>
        <translation>Schéma de validation</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>How many parts the points are split into.</source>
        <translation>En combien de parts les points sont répartis.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Folds</source>
        <translation>Groupes</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>2 or more</source>
        <translation>2 ou plus</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>input</source>
        <translation>entrée</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A file saved by Fit a model, or by the taperkrig command.</source>
        <translation>Un fichier enregistré par Ajuster un modèle, ou par la commande taperkrig.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The measurements, in any CRS. Of lines, such as contours, the vertices are taken.</source>
        <translation>Les mesures, dans n'importe quel SCR. Pour des lignes, comme des courbes de niveau, les sommets sont utilisés.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Numbers, which may be limits such as &lt;0.5, or the names of classes. Points without a value are skipped and counted. It may be left out if the layer has only one field, or only one beside ids. The geometry's Z counts as a field.</source>
        <translation>Des nombres, qui peuvent être des limites comme &lt;0.5, ou des noms de classes. Les points sans valeur sont ignorés et comptés. Il peut être omis si la couche n'a qu'un champ, ou un seul en plus des identifiants. Le Z de la géométrie compte comme un champ.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Field to krige</source>
        <translation>Champ à kriger</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Map the likeliest class and the probability of each, as of soil types or land cover. A field of words is taken as classes anyway.</source>
        <translation>Cartographier la classe la plus probable et la probabilité de chacune, comme pour des types de sol ou l'occupation du sol. Un champ de mots est de toute façon pris pour des classes.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The field holds codes of classes</source>
        <translation>Le champ contient des codes de classes</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Use only the rows with this value, such as analyte=zinc. A row must match every field that is named, in any of the values given for it.</source>
        <translation>N'utiliser que les lignes ayant cette valeur, par exemple analyte=zinc. Une ligne doit avoir, pour chaque champ cité, l'une des valeurs données.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Rows to use</source>
        <translation>Lignes à utiliser</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The field that marks values as not detected, with U, &lt; or the like. If not set, it is found by its name.</source>
        <translation>Le champ qui signale les valeurs non détectées, par U, &lt; ou une marque semblable. S'il n'est pas renseigné, il est trouvé d'après son nom.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Qualifier field</source>
        <translation>Champ de qualificatif</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The field with the limit of the values that were not detected and have no number. If not set, it is found by its name.</source>
        <translation>Le champ qui donne la limite des valeurs non détectées et sans nombre. S'il n'est pas renseigné, il est trouvé d'après son nom.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Detection limit field</source>
        <translation>Champ de limite de détection</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The layer or sheet, if there are several.</source>
        <translation>La couche ou la feuille, s'il y en a plusieurs.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A table's easting or longitude. If not set, it is found by its name.</source>
        <translation>L'abscisse ou la longitude d'une table. Sinon, elle est trouvée par son nom.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A table's northing or latitude.</source>
        <translation>L'ordonnée ou la latitude d'une table.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Codes such as -9999 that mean no data, in the field or a covariate.</source>
        <translation>Codes tels que -9999 qui signifient l'absence de donnée, dans le champ ou une covariable.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>No-data values</source>
        <translation>Valeurs d'absence de donnée</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>For a layer whose CRS is missing or wrong. The coordinates are not reprojected.</source>
        <translation>Pour une couche dont le SCR est absent ou faux. Les coordonnées ne sont pas reprojetées.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>True CRS of the points</source>
        <translation>SCR réel des points</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The decimal mark, '.' or ',', of a table that can be read both ways.</source>
        <translation>Le séparateur décimal, '.' ou ',', d'une table qui se lit des deux façons.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>'.' or ','</source>
        <translation>'.' ou ','</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The encoding of a text table or Shapefile, such as cp1250.</source>
        <translation>L'encodage d'une table texte ou d'un Shapefile, par exemple cp1250.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>covariates, errors and tracks</source>
        <translation>covariables, erreurs et traces</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Fields that help explain the values. They must also be known wherever you predict.</source>
        <translation>Des champs qui aident à expliquer les valeurs. Ils doivent aussi être connus partout où vous prédisez.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Covariate fields</source>
        <translation>Champs des covariables</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Covariates as rasters, in any CRS and resolution.</source>
        <translation>Des covariables en rasters, de SCR et de résolution quelconques.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Covariate rasters</source>
        <translation>Rasters des covariables</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Rasters of which every band is a covariate, in any mix of grids and CRSs. Each is called by its description, or else by its raster.</source>
        <translation>Des rasters dont chaque bande est une covariable, de grilles et de SCR quelconques. Chacune porte le nom de sa description, ou sinon celui de son raster.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Covariate stack</source>
        <translation>Pile de covariables</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The band of a covariate's raster, by its name or number, such as elevation=2. If not set, the band that has the covariate's name.</source>
        <translation>La bande du raster d'une covariable, par son nom ou son numéro, par exemple altitude=2. Par défaut, la bande qui porte le nom de la covariable.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Covariate bands</source>
        <translation>Bandes des covariables</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The names of covariates whose numbers are classes.</source>
        <translation>Les noms des covariables dont les nombres sont des classes.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Categorical covariates</source>
        <translation>Covariables catégorielles</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The standard deviation of each measurement.</source>
        <translation>L'écart type de chaque mesure.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Measurement error field</source>
        <translation>Champ de l'erreur de mesure</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The survey line, harvester pass or instrument of each point. Each gets an offset and a slow drift, which stay out of the map.</source>
        <translation>La ligne de levé, le passage de moissonneuse ou l'instrument de chaque point. Chacun reçoit un décalage et une dérive lente, qui restent hors de la carte.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Track field</source>
        <translation>Champ de trace</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>secondary variables</source>
        <translation>variables secondaires</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Other measurements that go with the values, for cokriging. Rows that have only these count too, and nothing is needed where you predict.</source>
        <translation>D'autres mesures liées aux valeurs, pour le cokrigeage. Les lignes qui n'ont qu'elles comptent aussi, et rien n'est requis là où vous prédisez.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Secondary fields</source>
        <translation>Champs secondaires</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A secondary variable from other points, such as a sensor's readings, in any CRS.</source>
        <translation>Une variable secondaire tirée d'autres points, comme les relevés d'un capteur, dans n'importe quel SCR.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Secondary layer</source>
        <translation>Couche secondaire</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>barriers</source>
        <translation>barrières</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Polygons, such as a lake, in any CRS. Values are related by paths inside them, and cells outside are left blank.</source>
        <translation>Des polygones, comme un lac, dans n'importe quel SCR. Les valeurs sont liées par des chemins intérieurs, et les cellules extérieures restent vides.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Krige within</source>
        <translation>Kriger à l'intérieur de</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The polygons' layer, if there are several.</source>
        <translation>La couche des polygones, s'il y en a plusieurs.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Lines or polygons, such as faults, in any CRS. Values are related by paths that go round them.</source>
        <translation>Des lignes ou des polygones, comme des failles, dans n'importe quel SCR. Les valeurs sont liées par des chemins qui les contournent.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Barriers</source>
        <translation>Barrières</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>time or depth</source>
        <translation>temps ou profondeur</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Dates, dates with times, or numbers. Values that are near in time then inform each other too.</source>
        <translation>Des dates, des dates avec heure, ou des nombres. Les valeurs proches dans le temps s'informent alors aussi entre elles.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Time field</source>
        <translation>Champ du temps</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Heights or depths, in any unit. The geometry's Z counts as a field.</source>
        <translation>Des hauteurs ou des profondeurs, dans n'importe quelle unité. Le Z de la géométrie compte comme un champ.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Height or depth field</source>
        <translation>Champ de hauteur ou de profondeur</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Values such as 2024-06-01 or 2024-06-01T12:00, or START/END/STEP, such as 2024-06-01/2024-06-30/1d. If not set, those of the targets, or else a few that span the data.</source>
        <translation>Des valeurs comme 2024-06-01 ou 2024-06-01T12:00, ou DÉBUT/FIN/PAS, comme 2024-06-01/2024-06-30/1d. À défaut, celles des cibles, ou sinon quelques-unes qui couvrent les données.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Times to predict at</source>
        <translation>Instants à prédire</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Values, or START/END/STEP, such as 0/30/5. If not set, those of the targets, or else a few that span the data.</source>
        <translation>Des valeurs, ou DÉBUT/FIN/PAS, comme 0/30/5. À défaut, celles des cibles, ou sinon quelques-unes qui couvrent les données.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Heights or depths to predict at</source>
        <translation>Hauteurs ou profondeurs à prédire</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>output</source>
        <translation>sortie</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The prediction: a GeoTIFF or a NetCDF file (.nc), or a .csv or .gpkg table if there are targets.</source>
        <translation>La prédiction : un GeoTIFF ou un fichier NetCDF (.nc), ou une table .csv ou .gpkg s'il y a des cibles.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The model file, such as zinc.tkm.</source>
        <translation>Le fichier du modèle, par exemple zinc.tkm.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The residual points, as a .csv or .gpkg table.</source>
        <translation>Les points des résidus, en table .csv ou .gpkg.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A self-contained HTML file.</source>
        <translation>Un fichier HTML autonome.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The lags, as a .csv or .gpkg table.</source>
        <translation>Les classes de distance, en table .csv ou .gpkg.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The GeoTIFF of the standard deviation or, for classes, of the chance that the likeliest one is wrong.</source>
        <translation>Le GeoTIFF de l'écart type ou, pour des classes, de la probabilité que la plus probable soit fausse.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>For classes: a GeoTIFF with a band for the probability of each.</source>
        <translation>Pour des classes : un GeoTIFF avec une bande pour la probabilité de chacune.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Also write a report on the map, as a self-contained HTML file.</source>
        <translation>Écrire aussi un rapport sur la carte, dans un fichier HTML autonome.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Also save the model, for risk maps and other results without a new fit.</source>
        <translation>Enregistrer aussi le modèle, pour des cartes de risque et d'autres résultats sans nouvel ajustement.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The plot, as an .svg or .html file.</source>
        <translation>Le graphique, en fichier .svg ou .html.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The layer to write in a GeoPackage. If not set, the file's name.</source>
        <translation>La couche à écrire dans un GeoPackage. Sinon, le nom du fichier.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Give the standard deviation of the surface, not that of a new measurement.</source>
        <translation>Donner l'écart type de la surface, non celui d'une nouvelle mesure.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Leave noise out of the standard deviation</source>
        <translation>Exclure le bruit de l'écart type</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>At a point's own location, give the value measured there.</source>
        <translation>À l'emplacement d'un point, donner la valeur qui y a été mesurée.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Honour the data exactly</source>
        <translation>Respecter exactement les données</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Predict each cell's mean, in place of the value at its centre.</source>
        <translation>Prédire la moyenne de chaque cellule, au lieu de la valeur en son centre.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Average over each cell</source>
        <translation>Moyenner sur chaque cellule</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Replace existing outputs.</source>
        <translation>Remplacer les sorties existantes.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Print the result as JSON.</source>
        <translation>Afficher le résultat en JSON.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>targets, in place of a grid</source>
        <translation>cibles, à la place d'une grille</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Where to predict, in any CRS.</source>
        <translation>Où prédire, dans n'importe quel SCR.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Target points</source>
        <translation>Points cibles</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The targets' CRS. If not set, their own, or else that of the points.</source>
        <translation>Le SCR des cibles. Sinon, le leur, ou à défaut celui des points.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The areas to average over, in any CRS.</source>
        <translation>Les surfaces sur lesquelles moyenner, dans n'importe quel SCR.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Polygons</source>
        <translation>Polygones</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>risk, components and simulation</source>
        <translation>risque, composantes et simulation</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Give the probability of exceeding each of these limits, which are in the units of the field.</source>
        <translation>Donne la probabilité de dépasser chacun de ces seuils, exprimés dans l'unité du champ.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Thresholds</source>
        <translation>Seuils</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A GeoTIFF with a band for each threshold.</source>
        <translation>Un GeoTIFF avec une bande par seuil.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>One or more probabilities between 0 and 1, such as 0.05 0.95.</source>
        <translation>Une ou plusieurs probabilités entre 0 et 1, comme 0.05 0.95.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Quantiles</source>
        <translation>Quantiles</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>between 0 and 1, such as 0.9</source>
        <translation>entre 0 et 1, par exemple 0.9</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A GeoTIFF with a band for each quantile.</source>
        <translation>Un GeoTIFF avec une bande par quantile.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Split the prediction into trend, medium scale and small scale. For a grid, name the GeoTIFF; for targets, give no file.</source>
        <translation>Décompose la prédiction en tendance, moyenne échelle et petite échelle. Pour une grille, nommez le GeoTIFF ; pour des cibles, ne donnez pas de fichier.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>How many surfaces to draw.</source>
        <translation>Le nombre de surfaces à tirer.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Realisations</source>
        <translation>Réalisations</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>from 1 to 500; for more, run again with another seed</source>
        <translation>entre 1 et 500 ; pour davantage, relancez avec une autre graine</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A GeoTIFF with a band for each realisation.</source>
        <translation>Un GeoTIFF avec une bande par réalisation.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>grid</source>
        <translation>grille</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>If not set, it is chosen from the spacing of the points.</source>
        <translation>Par défaut, elle est choisie d'après l'espacement des points.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Cell size</source>
        <translation>Taille de cellule</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>What the raster covers. If not set, the mask or the points.</source>
        <translation>Ce que couvre le raster. Sinon, le masque ou les points.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Extent</source>
        <translation>Emprise</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Cells outside these polygons or closed lines are left blank.</source>
        <translation>Les cellules hors de ces polygones ou lignes fermées restent vides.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Mask</source>
        <translation>Masque</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Leave blank what lies outside the outline of the points, with a margin. Gaps inside the outline are filled.</source>
        <translation>Laisser vide ce qui est hors du contour des points, avec une marge. Les lacunes à l'intérieur du contour sont comblées.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Clip to the outline of the points</source>
        <translation>Découper selon le contour des points</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>If not set, that of the points, or their UTM zone if they are in degrees and the cell size has a unit.</source>
        <translation>Par défaut, celui des points, ou leur zone UTM s'ils sont en degrés et que la taille de cellule a une unité.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>CRS of the rasters</source>
        <translation>SCR des rasters</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The results take this raster's grid and CRS, in place of a cell size and an extent.</source>
        <translation>Les résultats reprennent la grille et le SCR de ce raster, à la place d'une taille de cellule et d'une emprise.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Template raster</source>
        <translation>Raster modèle</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Cells this far from every point are left blank. In CRS units, or metres for longitude and latitude.</source>
        <translation>Les cellules à cette distance de tout point restent vides. En unités du SCR, ou en mètres pour la longitude et la latitude.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Maximum distance</source>
        <translation>Distance maximale</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>model: what is not set is found from the data</source>
        <translation>modèle : ce qui n'est pas fixé est déduit des données</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>For skewed values. Automatic takes one only if it predicts clearly better. The results are in the units of the field.</source>
        <translation>Pour des valeurs dissymétriques. Automatique n'en prend une que si elle prédit nettement mieux. Les résultats sont dans l'unité du champ.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Transform</source>
        <translation>Transformation</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The lowest and the highest possible value, such as 0 100. Either may be none. If not set, values that crowd toward 0 are kept from going below it.</source>
        <translation>La plus basse et la plus haute valeur possible, comme 0 100. Chacune peut être none. À défaut, des valeurs qui se pressent vers 0 sont empêchées de passer en dessous.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Bounds</source>
        <translation>Bornes</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>a lower and then a higher number, either of which may be none</source>
        <translation>un nombre plus bas puis un plus haut, chacun pouvant être none</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>What to do with a lone value that its neighbours contradict. Automatic allows that it is an error or a small real feature, and is uncertain near it. Drop takes it for an error. Keep uses every value as it is.</source>
        <translation>Que faire d'une valeur isolée que ses voisines contredisent. Automatique admet que c'est une erreur ou une petite structure réelle, et reste incertain près d'elle. Écarter la tient pour une erreur. Conserver utilise chaque valeur telle quelle.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Keep</source>
        <translation>Conserver (keep)</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Drop</source>
        <translation>Écarter (drop)</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Automatic lets the effects curve and interact, and shrinks those that the data do not support. Linear gives classical kriging with external drift.</source>
        <translation>Automatique laisse les effets se courber et interagir, et réduit ceux que les données ne soutiennent pas. Linéaire donne le krigeage classique avec dérive externe.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Effect of the covariates</source>
        <translation>Effet des covariables</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The value along the outline of the polygons that are kriged within, such as 0 for a lake's depth.</source>
        <translation>La valeur le long du contour des polygones à l'intérieur desquels on krige, par exemple 0 pour la profondeur d'un lac.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Value at the shore</source>
        <translation>Valeur à la rive</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Automatic suits most data. The others are those of Romary and Desassis.</source>
        <translation>Automatique convient à la plupart des données. Les autres sont celles de Romary et Desassis.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The large-scale drift of the values.</source>
        <translation>La dérive générale des valeurs.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Trend</source>
        <translation>Tendance</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Selected from the data</source>
        <translation>Choisie d'après les données</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The function that ends the small-scale covariance.</source>
        <translation>La fonction qui annule la covariance à courte distance au-delà de sa portée.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Taper</source>
        <translation>Atténuation (taper)</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Where the small-scale covariance ends. In CRS units, or metres for longitude and latitude.</source>
        <translation>Où s'arrête la covariance à courte distance. En unités du SCR, ou en mètres pour la longitude et la latitude.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Taper range</source>
        <translation>Portée d'atténuation</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>How many levels the multiresolution basis has.</source>
        <translation>Le nombre de niveaux de la base multirésolution.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Levels</source>
        <translation>Niveaux</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The shape of the variogram.</source>
        <translation>La forme du variogramme.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Covariance model</source>
        <translation>Modèle de covariance</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Along the major axis. In CRS units, or metres for longitude and latitude.</source>
        <translation>Selon le grand axe. En unités du SCR, ou en mètres pour la longitude et la latitude.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Range</source>
        <translation>Portée</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The variance of the surface, without the nugget.</source>
        <translation>La variance de la surface, sans la pépite.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Partial sill</source>
        <translation>Palier partiel</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The variance of the noise.</source>
        <translation>La variance du bruit.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Nugget</source>
        <translation>Effet de pépite</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Of the Matérn covariance.</source>
        <translation>De la covariance de Matérn.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Smoothness</source>
        <translation>Régularité</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>a number above 0, and at most 20</source>
        <translation>un nombre supérieur à 0, et au plus 20</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The major axis in degrees clockwise from north, and the major range over the minor one.</source>
        <translation>Le grand axe en degrés dans le sens horaire depuis le nord, et le rapport de la grande portée à la petite.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Anisotropy ratio</source>
        <translation>Rapport d'anisotropie</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>an azimuth in degrees and a ratio of 1 or more</source>
        <translation>un azimut en degrés et un rapport d'au moins 1</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Used by the low-rank method only.</source>
        <translation>Utilisée seulement par la méthode de rang faible.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Low-rank basis</source>
        <translation>Base de rang faible</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Bisquare</source>
        <translation>Bicarré</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The shapes of the functions that the lasso selects from.</source>
        <translation>Les formes des fonctions parmi lesquelles le lasso choisit.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Dictionary kernels</source>
        <translation>Noyaux du dictionnaire</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The ranges of those functions.</source>
        <translation>Les portées de ces fonctions.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Dictionary ranges</source>
        <translation>Portées du dictionnaire</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>variogram</source>
        <translation>variogramme</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>For skewed values. The variogram is that of the transformed values.</source>
        <translation>Pour des valeurs dissymétriques. Le variogramme est celui des valeurs transformées.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>It is fitted by least squares, with any covariates, and taken off.</source>
        <translation>Elle est ajustée par moindres carrés, avec les éventuelles covariables, puis retirée.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>If not set, a third of the diagonal of the points' extent. In CRS units, or metres for longitude and latitude.</source>
        <translation>Par défaut, un tiers de la diagonale de l'emprise des points. En unités du SCR, ou en mètres pour la longitude et la latitude.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Longest lag</source>
        <translation>Distance maximale des paires</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>How many classes of distance there are, all of one width.</source>
        <translation>Le nombre de classes de distance, toutes de même largeur.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Lags</source>
        <translation>Classes de distance</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>from 3 to 1000</source>
        <translation>entre 3 et 1000</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>How many directions to show apart, beside all of them together.</source>
        <translation>Le nombre de directions à montrer séparément, en plus de toutes les directions réunies.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Directions</source>
        <translation>Directions</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>from 1 to 8</source>
        <translation>entre 1 et 8</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The model to fit. If not set, the one that fits best.</source>
        <translation>Le modèle à ajuster. Par défaut, celui qui s'ajuste le mieux.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>comparison</source>
        <translation>comparaison</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>If none is chosen, all are compared.</source>
        <translation>Si aucune n'est choisie, toutes sont comparées.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Spatial blocks test prediction in gaps.</source>
        <translation>Les blocs spatiaux testent la prédiction dans les lacunes.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>validation</source>
        <translation>validation</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Map distances tell how good the whole map is: each point is predicted from as far away as a cell is. Spatial blocks test prediction in gaps. Folds and blocks fit the model again each time, so they take longer.</source>
        <translation>Les distances de la carte disent ce que vaut la carte entière : chaque point est prédit d'aussi loin que l'est une cellule. Les blocs spatiaux testent la prédiction dans les lacunes. Les plis et les blocs réajustent le modèle à chaque fois, et prennent donc plus de temps.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Leave one out</source>
        <translation>Un point à la fois</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Map distances</source>
        <translation>Distances de la carte</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>running</source>
        <translation>exécution</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>If not set, every core is used.</source>
        <translation>À défaut, tous les cœurs sont utilisés.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Threads</source>
        <translation>Fils d'exécution</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The memory that the job may use, in GiB. With less it works in smaller parts, and it is refused if even those do not fit. If not set, all that the machine or its container has, free or not.</source>
        <translation>La mémoire que le calcul peut utiliser, en Gio. Avec moins, il procède par parties plus petites, et il est refusé si même celles-ci ne tiennent pas. Sinon, toute celle de la machine ou de son conteneur, libre ou non.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Memory budget (GiB)</source>
        <translation>Budget de mémoire (Gio)</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Share the work with the Dask cluster at this address.</source>
        <translation>Partager le travail avec le cluster Dask à cette adresse.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A Dask client, whose cluster shares the work.</source>
        <translation>Un client Dask, dont le cluster partage le travail.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Called with the share of the work that is done, from 0 to 1.</source>
        <translation>Appelée avec la part du travail accomplie, de 0 à 1.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Print only warnings and errors.</source>
        <translation>N'afficher que les avertissements et les erreurs.</translation>
    </message>
    <message>
        <location filename="../core/runtime/executor.py"/>
        <source>The Dask cluster stopped before the job was done. Check that its scheduler runs and that its workers have enough memory, then try again.</source>
        <translation>Le cluster Dask s'est arrêté avant la fin du calcul. Vérifiez que son ordonnanceur fonctionne et que ses nœuds de calcul ont assez de mémoire, puis réessayez.</translation>
    </message>
    <message>
        <location filename="../core/runtime/helper.py"/>
        <source>A worker process stopped, most likely for lack of memory. Set {memory} to what is free, or {threads} to 1.</source>
        <translation>Un processus de calcul s'est arrêté, sans doute faute de mémoire. Réglez {memory} sur la mémoire libre, ou {threads} sur 1.</translation>
    </message>
    <message>
        <location filename="../core/runtime/memory.py"/>
        <source>Kriging {count} points needs about {needed} GiB of memory, and {allowed} GiB are available. Raise {option}, close other programs or use a larger machine.</source>
        <translation>Kriger {count} points demande environ {needed} Gio de mémoire, et {allowed} Gio sont disponibles. Augmentez {option}, fermez d'autres programmes ou utilisez une machine plus puissante.</translation>
    </message>
    <message>
        <location filename="../core/runtime/optional.py"/>
        <source>To get it, run: {command}</source>
        <translation>Pour l'obtenir, lancez : {command}</translation>
    </message>
    <message>
        <location filename="../core/runtime/optional.py"/>
        <source>To get it, open the OSGeo4W Shell from the Start menu, run this, and restart QGIS: {command}</source>
        <translation>Pour l'obtenir, ouvrez OSGeo4W Shell depuis le menu Démarrer, lancez ceci, puis redémarrez QGIS : {command}</translation>
    </message>
    <message>
        <location filename="../core/runtime/optional.py"/>
        <source>Install it with your system's package manager, and restart QGIS.</source>
        <translation>Installez-le avec le gestionnaire de paquets de votre système, puis redémarrez QGIS.</translation>
    </message>
    <message>
        <location filename="../core/runtime/optional.py"/>
        <source>To get it, run this in a terminal, and restart QGIS: {command}</source>
        <translation>Pour l'obtenir, lancez ceci dans un terminal, puis redémarrez QGIS : {command}</translation>
    </message>
    <message>
        <location filename="../core/runtime/optional.py"/>
        <source>This needs the Python package {package}, which is missing or does not load. {advice}</source>
        <translation>Il faut le paquet Python {package}, qui est absent ou ne se charge pas. {advice}</translation>
    </message>
    <message>
        <location filename="../core/solver/posterior.py"/>
        <source>The taper's range holds about {count} points, too many for a layer of this size. Shorten {option} or leave it out.</source>
        <translation>La portée d'atténuation contient environ {count} points, trop pour une couche de cette taille. Réduisez {option} ou ne la définissez pas.</translation>
    </message>
    <message>
        <location filename="../core/solver/system.py"/>
        <source>The kriging system cannot be solved with this covariance. Set {nugget} above 0, or choose a rougher covariance.</source>
        <translation>Le système de krigeage ne peut pas être résolu avec cette covariance. Donnez à {nugget} une valeur supérieure à 0, ou choisissez une covariance moins lisse.</translation>
    </message>
    <message>
        <location filename="../core/solver/system.py"/>
        <source>The kriging system did not converge: near some points the map is off by {misfit:.2g} times the values' standard deviation, and it may be more between them. Set {nugget} above 0, or choose a rougher covariance.</source>
        <translation>Le système de krigeage n'a pas convergé : près de certains points, la carte s'écarte de {misfit:.2g} fois l'écart-type des valeurs, et peut-être davantage entre eux. Donnez à {nugget} une valeur supérieure à 0, ou choisissez une covariance moins lisse.</translation>
    </message>
    <message>
        <location filename="../core/storage/reader.py"/>
        <source>Cannot read the model {path}: {reason}. Check the name and the folder.</source>
        <translation>Impossible de lire le modèle {path} : {reason}. Vérifiez le nom et le dossier.</translation>
    </message>
    <message>
        <location filename="../core/storage/reader.py"/>
        <source>{path} is damaged or was edited, or is not a TaperKrig model. Copy it again, or fit the points to make a model.</source>
        <translation>{path} est endommagé ou a été modifié, ou n'est pas un modèle TaperKrig. Copiez-le de nouveau, ou ajustez les points pour créer un modèle.</translation>
    </message>
    <message>
        <location filename="../core/storage/reader.py"/>
        <source>{path} is a model of format {found}, and this TaperKrig reads up to {known}. Upgrade TaperKrig, or fit the model again.</source>
        <translation>{path} est un modèle au format {found}, et ce TaperKrig lit jusqu'au format {known}. Mettez TaperKrig à jour, ou ajustez de nouveau le modèle.</translation>
    </message>
    <message>
        <location filename="../plugin/algorithm.py"/>
        <source>Give at least one number in {option}.</source>
        <translation>Donnez au moins un nombre dans {option}.</translation>
    </message>
    <message>
        <location filename="../plugin/algorithm.py"/>
        <source>Kriging</source>
        <translation>Krigeage</translation>
    </message>
    <message>
        <location filename="../plugin/algorithm.py"/>
        <source>Saved models</source>
        <translation>Modèles enregistrés</translation>
    </message>
    <message>
        <location filename="../plugin/algorithm.py"/>
        <source>Risk and simulation</source>
        <translation>Risque et simulation</translation>
    </message>
    <message>
        <location filename="../plugin/algorithm.py"/>
        <source>kriging, interpolation, geostatistics, variogram, uncertainty</source>
        <translation>krigeage, interpolation, géostatistique, variogramme, incertitude</translation>
    </message>
    <message>
        <location filename="../plugin/algorithm.py"/>
        <source>Cancelled. Nothing was written.</source>
        <translation>Annulé. Rien n'a été écrit.</translation>
    </message>
    <message>
        <location filename="../plugin/algorithm.py"/>
        <source>QGIS ran out of memory. Close other programs, or set a memory budget.</source>
        <translation>QGIS manque de mémoire. Fermez d'autres programmes, ou fixez un budget de mémoire.</translation>
    </message>
    <message>
        <location filename="../plugin/call.py"/>
        <source>{option} cannot be opened. Check that the layer still exists.</source>
        <translation>Impossible d'ouvrir {option}. Vérifiez que la couche existe encore.</translation>
    </message>
    <message>
        <location filename="../plugin/io/feature_output.py"/>
        <source>another program is using it</source>
        <translation>un autre programme l'utilise</translation>
    </message>
    <message>
        <location filename="../plugin/io/layers.py"/>
        <source>This is not a known CRS. Give an EPSG code such as EPSG:4326.</source>
        <translation>Ce n'est pas un SCR connu. Donnez un code EPSG comme EPSG:4326.</translation>
    </message>
    <message>
        <location filename="../plugin/io/layers.py"/>
        <source>'{name}' only numbers the features. Check {option}.</source>
        <translation>'{name}' ne fait que numéroter les entités. Vérifiez {option}.</translation>
    </message>
    <message>
        <location filename="../plugin/io/layers.py"/>
        <source>The layer holds polygons. For the mean of each, fit a model and run “{name}”.</source>
        <translation>La couche contient des polygones. Pour la moyenne de chacun, ajustez un modèle et lancez « {name} ».</translation>
    </message>
    <message>
        <location filename="../plugin/io/layers.py"/>
        <source>Polygon means</source>
        <translation>Moyennes par polygone</translation>
    </message>
    <message>
        <location filename="../plugin/io/rasters.py"/>
        <source>Two layers of {option} are called {name}. Rename one.</source>
        <translation>Deux couches de {option} s'appellent {name}. Renommez l'une d'elles.</translation>
    </message>
    <message>
        <location filename="../plugin/io/rasters.py"/>
        <source>The raster {name} cannot be read. Export it to a GeoTIFF first.</source>
        <translation>Le raster {name} ne peut pas être lu. Exportez-le d'abord en GeoTIFF.</translation>
    </message>
    <message>
        <location filename="../plugin/io/rasters.py"/>
        <source>{option} has no fixed cells. Choose a raster file.</source>
        <translation>{option} n'a pas de cellules fixes. Choisissez un fichier raster.</translation>
    </message>
    <message>
        <location filename="../plugin/language.py"/>
        <source>“{label}”</source>
        <translation>« {label} »</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>The major range over the minor one. 1 turns anisotropy off.</source>
        <translation>La grande portée divisée par la petite. 1 désactive l'anisotropie.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Untick it to fill a mask or an extent to its edges.</source>
        <translation>Décochez cette case pour remplir un masque ou une emprise jusqu'aux bords.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Each covariate is known by its layer's name.</source>
        <translation>Chaque covariable porte le nom de sa couche.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Separate them by spaces.</source>
        <translation>Séparez-les par des espaces.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Separate them by semicolons.</source>
        <translation>Séparez-les par des points-virgules.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Anisotropy azimuth</source>
        <translation>Azimut d'anisotropie</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Of the major axis, in degrees clockwise from north.</source>
        <translation>Du grand axe, en degrés depuis le nord dans le sens horaire.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Values from the geometry</source>
        <translation>Valeurs issues de la géométrie</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Krige the Z or M of the points, in place of a field.</source>
        <translation>Kriger le Z ou le M des points, à la place d'un champ.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Height from the geometry</source>
        <translation>Hauteur tirée de la géométrie</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Take the Z of the points, in place of a field of heights.</source>
        <translation>Prendre le Z des points, au lieu d'un champ de hauteurs.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Fields of the secondary layer</source>
        <translation>Champs de la couche secondaire</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Each is one secondary variable.</source>
        <translation>Chacun est une variable secondaire.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Mask raster</source>
        <translation>Raster de masque</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>In place of a mask: keep the cells where this has a value.</source>
        <translation>À la place d'un masque : conserver les cellules où ce raster a une valeur.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Cell size is in metres</source>
        <translation>Taille de cellule en mètres</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Points in degrees then get a raster in their UTM zone. If it is unticked, the cell size is in the unit of the raster's CRS.</source>
        <translation>Des points en degrés donnent alors un raster dans leur zone UTM. Si la case est décochée, la taille de cellule est dans l'unité du SCR du raster.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Unit of lengths</source>
        <translation>Unité des longueurs</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>That of the CRS</source>
        <translation>Celle du SCR</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Of the ranges, lags and distances, but not of the cell size.</source>
        <translation>Des portées, des classes de distance et des distances, mais pas de la taille de cellule.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>The map's verdict, variogram and validation, as one web page.</source>
        <translation>Le verdict sur la carte, son variogramme et sa validation, en une page web.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>The fitted model, with its points.</source>
        <translation>Le modèle ajusté, avec ses points.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Report</source>
        <translation>Rapport</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>The uncertainty of each cell, in the units of the field. For classes, it is the chance that the likeliest one is wrong.</source>
        <translation>L'incertitude de chaque cellule, dans les unités du champ. Pour des classes, c'est la probabilité que la plus probable soit fausse.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>The kriged surface, as a GeoTIFF.</source>
        <translation>La surface krigée, en GeoTIFF.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Probabilities of classes</source>
        <translation>Probabilités des classes</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Every target, with its attributes and the fields 'prediction' and 'sd'.</source>
        <translation>Chaque cible, avec ses attributs et les champs 'prediction' et 'sd'.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Predicted points</source>
        <translation>Points prédits</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>HTML files</source>
        <translation>Fichiers HTML</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>TaperKrig models</source>
        <translation>Modèles TaperKrig</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Root mean squared error</source>
        <translation>Racine de l'erreur quadratique moyenne</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Mean absolute error</source>
        <translation>Erreur absolue moyenne</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Continuous ranked probability score</source>
        <translation>Score de probabilité classé continu (CRPS)</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Coverage of the 95% interval</source>
        <translation>Couverture de l'intervalle à 95 %</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Share of classes that are right</source>
        <translation>Part des classes justes</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Brier score of classes</source>
        <translation>Score de Brier des classes</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/values.py"/>
        <source>The points have no CRS, so a cell size in metres cannot be applied. Under the advanced parameters, set {crs}, or untick {metres}.</source>
        <translation>Les points n'ont pas de SCR : une taille de cellule en mètres ne peut donc pas s'appliquer. Dans les paramètres avancés, définissez {crs}, ou décochez {metres}.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/values.py"/>
        <source>The geometries have no {axis}. Choose a field in {option}.</source>
        <translation>Les géométries n'ont pas de {axis}. Choisissez un champ dans {option}.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/values.py"/>
        <source>{option} is '{text}'. Give numbers with a decimal point, separated by spaces.</source>
        <translation>{option} vaut '{text}'. Donnez des nombres avec un point décimal, séparés par des espaces.</translation>
    </message>
    <message>
        <location filename="../plugin/provider.py"/>
        <source>Krige to rasters</source>
        <translation>Kriger vers des rasters</translation>
    </message>
    <message>
        <location filename="../plugin/provider.py"/>
        <source>Enable Processing in the plugin manager first.</source>
        <translation>Activez d'abord Processing dans le gestionnaire d'extensions.</translation>
    </message>
    <message>
        <location filename="../plugin/styles.py"/>
        <source>The result is complete, but could not be styled: {reason}</source>
        <translation>Le résultat est complet, mais son style n'a pas pu être appliqué : {reason}</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Interpolates a point layer to a prediction raster and a standard-deviation raster.</source>
        <translation>Interpole une couche de points en un raster de prédiction et un raster d'écart type.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Choose the points and the field. Whatever you leave unset is found from the data. The log says what was fitted, and how good the map is.</source>
        <translation>Choisissez les points et le champ. Tout ce que vous ne définissez pas est déduit des données. Le journal indique ce qui a été ajusté, et la qualité de la carte.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>About 95% of new measurements should fall within two standard deviations of the prediction.</source>
        <translation>Environ 95 % des nouvelles mesures devraient se trouver à moins de deux écarts types de la prédiction.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Ask for the report to see the evidence, and for the model to make risk maps from it later.</source>
        <translation>Demandez le rapport pour voir les éléments à l'appui, et le modèle pour en tirer plus tard des cartes de risque.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>raster, grid, surface, gap filling</source>
        <translation>raster, grille, surface, comblement de lacunes</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>{name}: probability of {first}</source>
        <translation>{name} : probabilité de {first}</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Krige at points</source>
        <translation>Kriger en des points</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Predicts a field, with its standard deviation, at the points of another layer.</source>
        <translation>Prédit un champ, avec son écart type, aux points d'une autre couche.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>points, targets, sample, estimate</source>
        <translation>points, cibles, échantillon, estimation</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Gives the empirical variogram of a point layer, as a table and a plot, and the classical model that fits it best.</source>
        <translation>Donne le variogramme expérimental d'une couche de points, sous forme de table et de graphique, et le modèle classique qui s'y ajuste le mieux.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Kriging does not need this step. To krige with this model instead of the automatic one, copy its parameters from the log to the advanced parameters of “{name}”.</source>
        <translation>Le krigeage n'a pas besoin de cette étape. Pour kriger avec ce modèle plutôt qu'avec le modèle automatique, copiez ses paramètres du journal vers les paramètres avancés de « {name} ».</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>semivariogram, nugget, sill, range, anisotropy</source>
        <translation>semi-variogramme, effet de pépite, palier, portée, anisotropie</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>A row for each lag and direction. Without an azimuth, it is for all directions.</source>
        <translation>Une ligne par classe de distance et par direction. Une ligne sans azimut vaut pour toutes les directions.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Plot</source>
        <translation>Graphique</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>The lags and the model.</source>
        <translation>Les classes de distance et le modèle.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Fit a model</source>
        <translation>Ajuster un modèle</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Fits a model to a point layer and saves it, for maps, risk maps and validation.</source>
        <translation>Ajuste un modèle à une couche de points et l'enregistre, pour les cartes, les cartes de risque et la validation.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>The file holds the points too, so it is all that the other algorithms need. The taperkrig command opens it as well.</source>
        <translation>Le fichier contient aussi les points : il suffit donc aux autres algorithmes. La commande taperkrig l'ouvre également.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>model, save, train</source>
        <translation>modèle, enregistrer, entraîner</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Describe a model</source>
        <translation>Décrire un modèle</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Says what a saved model holds.</source>
        <translation>Dit ce que contient un modèle enregistré.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>The log shows the summary, and the warnings given when the model was fitted.</source>
        <translation>Le journal montre le résumé, et les avertissements donnés lors de l'ajustement.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>model, summary, information</source>
        <translation>modèle, résumé, information</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Summary</source>
        <translation>Résumé</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Standard deviation of the noise</source>
        <translation>Écart type du bruit</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Predict to rasters</source>
        <translation>Prédire vers des rasters</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Makes a prediction raster and a standard-deviation raster from a saved model.</source>
        <translation>Produit un raster de prédiction et un raster d'écart type à partir d'un modèle enregistré.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>The rasters are in the CRS of the model's points, unless you choose another or a template.</source>
        <translation>Les rasters sont dans le SCR des points du modèle, sauf si vous choisissez un autre SCR ou un raster modèle.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>raster, grid, surface, block kriging</source>
        <translation>raster, grille, surface, krigeage de bloc</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Predict at points</source>
        <translation>Prédire en des points</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Predicts from a saved model at the points of a layer.</source>
        <translation>Prédit aux points d'une couche à partir d'un modèle enregistré.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Thresholds add the probability of exceeding each, and quantiles add their values.</source>
        <translation>Les seuils ajoutent la probabilité de dépasser chacun, et les quantiles leurs valeurs.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Predicts the mean over each polygon, with its standard deviation, from a saved model.</source>
        <translation>Prédit la moyenne sur chaque polygone, avec son écart type, à partir d'un modèle enregistré.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Errors partly cancel over an area, so this standard deviation is smaller than the mean of the cells' standard deviations.</source>
        <translation>Les erreurs se compensent en partie sur une surface : cet écart type est donc plus petit que la moyenne de ceux des cellules.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>block kriging, zonal statistics, parcel, average</source>
        <translation>krigeage de bloc, statistiques de zone, parcelle, moyenne</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Every polygon, with its attributes and the fields 'prediction' and 'sd'.</source>
        <translation>Chaque polygone, avec ses attributs et les champs 'prediction' et 'sd'.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>{name}: polygon means</source>
        <translation>{name} : moyennes par polygone</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Components by scale</source>
        <translation>Composantes par échelle</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Splits a saved model's prediction into trend, medium scale and small scale.</source>
        <translation>Décompose la prédiction d'un modèle enregistré en tendance, moyenne échelle et petite échelle.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>The three bands add up to the prediction. The layer first shows the medium scale.</source>
        <translation>La somme des trois bandes est la prédiction. La couche montre d'abord la moyenne échelle.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>filter, factorial kriging, decomposition, anomaly</source>
        <translation>filtre, analyse krigeante, décomposition, anomalie</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>A GeoTIFF with three bands.</source>
        <translation>Un GeoTIFF à trois bandes.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Components</source>
        <translation>Composantes</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>{name}: medium scale</source>
        <translation>{name} : moyenne échelle</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Probability of exceedance</source>
        <translation>Probabilité de dépassement</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Maps the probability that the value is above a threshold, from a saved model.</source>
        <translation>Cartographie la probabilité que la valeur dépasse un seuil, à partir d'un modèle enregistré.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>It is the probability for a new measurement, or for the surface if noise is left out.</source>
        <translation>C'est la probabilité pour une nouvelle mesure, ou pour la surface si le bruit est exclu.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>risk, threshold, limit, probability</source>
        <translation>risque, seuil, limite, probabilité</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Probability</source>
        <translation>Probabilité</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>{name}: probability above {value:g}</source>
        <translation>{name} : probabilité de dépasser {value:g}</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Quantile maps</source>
        <translation>Cartes de quantiles</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Maps the value that is not exceeded with a given probability, from a saved model.</source>
        <translation>Cartographie la valeur qui n'est pas dépassée avec une probabilité donnée, à partir d'un modèle enregistré.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>The quantiles 0.025 and 0.975 are the ends of the 95% interval.</source>
        <translation>Les quantiles 0.025 et 0.975 sont les bornes de l'intervalle à 95 %.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>risk, percentile, interval, probability</source>
        <translation>risque, centile, intervalle, probabilité</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>{name}: quantile {value:g}</source>
        <translation>{name} : quantile {value:g}</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Conditional simulation</source>
        <translation>Simulation conditionnelle</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Draws surfaces that agree with the measurements and are as rough as the real one.</source>
        <translation>Tire des surfaces qui s'accordent avec les mesures et sont aussi rugueuses que la vraie.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Use them for questions about many cells at once, such as the area above a limit. Their mean and standard deviation converge to the kriging maps.</source>
        <translation>Utilisez-les pour les questions qui portent sur plusieurs cellules à la fois, comme la surface au-dessus d'une limite. Leur moyenne et leur écart type convergent vers les cartes de krigeage.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>realisation, Monte Carlo, stochastic</source>
        <translation>réalisation, Monte-Carlo, stochastique</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Simulations</source>
        <translation>Simulations</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>{name}: realisations</source>
        <translation>{name} : réalisations</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Validate a model</source>
        <translation>Valider un modèle</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Cross-validates a saved model, and maps its residuals.</source>
        <translation>Fait la validation croisée d'un modèle enregistré, et cartographie ses résidus.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>A coverage near 0.95 means that the standard deviation can be trusted. Residuals are observed minus predicted, and should show no pattern.</source>
        <translation>Un taux de couverture proche de 0.95 signifie que l'écart type est fiable. Les résidus sont l'observé moins le prédit, et ne doivent montrer aucun motif.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>cross-validation, residuals, accuracy, RMSE</source>
        <translation>validation croisée, résidus, précision, RMSE</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>The model's points, with the observed and predicted values.</source>
        <translation>Les points du modèle, avec les valeurs observées et prédites.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>{name}: residuals</source>
        <translation>{name} : résidus</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Compare methods</source>
        <translation>Comparer les méthodes</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Ranks the methods by cross-validation on a point layer.</source>
        <translation>Classe les méthodes par validation croisée sur une couche de points.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>The log lists each method's scores, best first. The numeric outputs are those of the best.</source>
        <translation>Le journal donne les scores de chaque méthode, la meilleure en tête. Les sorties numériques sont celles de la meilleure.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>cross-validation, ranking, accuracy, RMSE</source>
        <translation>validation croisée, classement, précision, RMSE</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Best method</source>
        <translation>Meilleure méthode</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Write a report</source>
        <translation>Écrire un rapport</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Writes one web page on a saved model: its maps, variogram, validation and warnings.</source>
        <translation>Écrit une page web sur un modèle enregistré : ses cartes, son variogramme, sa validation et ses avertissements.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Open it from the results viewer. It needs no other file, so it can be sent as it is.</source>
        <translation>Ouvrez-le depuis le visualiseur de résultats. Il n'a besoin d'aucun autre fichier et peut être envoyé tel quel.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>HTML, diagnostics, cross-validation</source>
        <translation>HTML, diagnostics, validation croisée</translation>
    </message>
</context>
</TS>
