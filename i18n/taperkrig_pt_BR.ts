<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<extra-provenance>Model-translated: not reviewed by a native speaker.</extra-provenance>
<context>
    <name>TaperKrig</name>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>a day</source>
        <translation>um dia</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>one unit</source>
        <translation>uma unidade</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>Time: '{field}', from {first} to {last}</source>
        <translation>Tempo: '{field}', de {first} a {last}</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>Height or depth: '{field}', from {first} to {last}</source>
        <translation>Altura ou profundidade: '{field}', de {first} a {last}</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>Against the ground, {step} counts as {length}</source>
        <translation>Em relação ao terreno, {step} equivale a {length}</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>Against the ground, {step} counts as {short} at short scales and {long} at long ones</source>
        <translation>Em relação ao terreno, {step} equivale a {short} nas escalas curtas e a {long} nas longas</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>A station's own offset</source>
        <translation>Deslocamento próprio de uma estação</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>A hole's own offset</source>
        <translation>Deslocamento próprio de um furo</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>The pattern that lasts</source>
        <translation>Padrão que persiste</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>The pattern at all depths</source>
        <translation>Padrão comum a todas as profundidades</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>What all places share at one time</source>
        <translation>Parte comum a todos os lugares em um mesmo momento</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>What all places share at one depth</source>
        <translation>Parte comum a todos os lugares em uma mesma profundidade</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>{part}: SD {sd}</source>
        <translation>{part}: desvio padrão {sd}</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>Covariates whose coefficient changes with '{field}': {names}</source>
        <translation>Covariáveis cujo coeficiente muda com '{field}': {names}</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>Range in time</source>
        <translation>Alcance no tempo</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>Range in height or depth</source>
        <translation>Alcance em altura ou profundidade</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>{title}: over {lag}, with half of the change within {half}</source>
        <translation>{title}: mais de {lag}, com metade da mudança em {half}</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>{title}: {lag}, with half of the change within {half}</source>
        <translation>{title}: {lag}, com metade da mudança em {half}</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>years</source>
        <translation>anos</translation>
    </message>
    <message>
        <location filename="../core/analysis/along_third.py"/>
        <source>days</source>
        <translation>dias</translation>
    </message>
    <message>
        <location filename="../core/analysis/barrier_effects.py"/>
        <source>Barriers: they lengthen no path near the points</source>
        <translation>Barreiras: não alongam nenhum caminho perto dos pontos</translation>
    </message>
    <message>
        <location filename="../core/analysis/barrier_effects.py"/>
        <source>{share:.0%} at {length}</source>
        <translation>{share:.0%} a {length}</translation>
    </message>
    <message>
        <location filename="../core/analysis/barrier_effects.py"/>
        <source>Barriers: the share of the variation that they stop is {shares}</source>
        <translation>Barreiras: a parcela da variação que elas detêm é de {shares}</translation>
    </message>
    <message>
        <location filename="../core/analysis/barrier_effects.py"/>
        <source>The points show no clear sign that the barriers matter, so these shares are rough</source>
        <translation>Os pontos não mostram claramente que as barreiras importam, por isso essas parcelas são aproximadas</translation>
    </message>
    <message>
        <location filename="../core/analysis/classes.py"/>
        <source>Classes, with their points: {classes}</source>
        <translation>Classes, com seus pontos: {classes}</translation>
    </message>
    <message>
        <location filename="../core/analysis/classes.py"/>
        <source>The likeliest class is right at {right:.0%} of {points:,} held-out points, where the probabilities promise {right_expected:.0%}, and the commonest class alone would give {right_by_shares:.0%}. The Brier score is {brier:.3f}, against {brier_by_shares:.3f} for the classes' shares alone.</source>
        <translation>A classe mais provável acerta em {right:.0%} de {points:,} pontos deixados de fora, quando as probabilidades prometem {right_expected:.0%} e só a classe mais comum daria {right_by_shares:.0%}. O escore de Brier é {brier:.3f}, contra {brier_by_shares:.3f} só com as proporções das classes.</translation>
    </message>
    <message>
        <location filename="../core/analysis/classes.py"/>
        <source>Observed \ predicted</source>
        <translation>Observado \ predito</translation>
    </message>
    <message>
        <location filename="../core/analysis/comparison.py"/>
        <source>The method {method} is left out. {reason}</source>
        <translation>O método {method} foi deixado de fora. {reason}</translation>
    </message>
    <message>
        <location filename="../core/analysis/covariates.py"/>
        <source>distance to the shore</source>
        <translation>distância à margem</translation>
    </message>
    <message>
        <location filename="../core/analysis/covariates.py"/>
        <source>Covariate {name}: {share:.0%} of the covariates' effect</source>
        <translation>Covariável {name}: {share:.0%} do efeito das covariáveis</translation>
    </message>
    <message>
        <location filename="../core/analysis/covariates.py"/>
        <source>Covariates: no clear effect</source>
        <translation>Covariáveis: nenhum efeito claro</translation>
    </message>
    <message>
        <location filename="../core/analysis/covariates.py"/>
        <source>The other covariates ({count:,}): {share:.0%} together</source>
        <translation>As demais covariáveis ({count:,}): {share:.0%} em conjunto</translation>
    </message>
    <message>
        <location filename="../core/analysis/covariates.py"/>
        <source>; a typical value goes from {low} at {at_low} to {high} at {at_high}</source>
        <translation>; um valor típico vai de {low} em {at_low} a {high} em {at_high}</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>{error} (RMSE)</source>
        <translation>{error} (RMSE)</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>{error} (RMSE; half the errors are under {median})</source>
        <translation>{error} (RMSE; metade dos erros fica abaixo de {median})</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>{share} ({transformed} on the {transform} scale)</source>
        <translation>{share} ({transformed} na escala {transform})</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>The typical error on the map is {error}, the share of the variance explained is {share}, and {inside:,} of {points:,} held-out points ({coverage:.0%}) fell inside their 95% interval.</source>
        <translation>O erro típico no mapa é de {error}, a parcela da variância explicada é de {share}, e {inside:,} dos {points:,} pontos reservados ({coverage:.0%}) ficaram dentro do seu intervalo de 95%.</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>Without the lone values ({count:,}) the error is {error}, and the share {share}.</source>
        <translation>Sem os valores isolados ({count:,}), o erro é de {error} e a parcela de {share}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>Without the covariates the error is {error}, so they gain {gain:.0%}.</source>
        <translation>Sem as covariáveis o erro é {error}, portanto elas trazem um ganho de {gain:.0%}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>These figures flatter this method, whose functions were chosen with the held-out points. Validate it by folds.</source>
        <translation>Estes números são otimistas para este método, cujas funções foram escolhidas com os pontos reservados. Valide-o por partições.</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>The map is little better than the shares of the classes: they are too mixed, or the points are too far apart. More points or a covariate may help.</source>
        <translation>O mapa é pouco melhor que as proporções das classes: elas estão misturadas demais, ou os pontos estão afastados demais. Mais pontos ou uma covariável podem ajudar.</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>The map is little better than the mean of the values: the points are too noisy, or too far from most of the map. More points or a covariate may help.</source>
        <translation>O mapa é pouco melhor que a média dos valores: os pontos têm ruído demais ou estão longe demais da maior parte do mapa. Mais pontos ou uma covariável podem ajudar.</translation>
    </message>
    <message>
        <location filename="../core/analysis/quality.py"/>
        <source>That holds among the points. Many of these results lie farther out, where the errors are larger, as the standard deviation shows.</source>
        <translation>Isso vale entre os pontos. Muitos destes resultados ficam mais longe, onde os erros são maiores, como mostra o desvio padrão.</translation>
    </message>
    <message>
        <location filename="../core/analysis/range_guard.py"/>
        <source>{count:,} of the {total:,} predictions are far outside the data's range of {low} to {high}, and reach {value} at {place}. Check that place, the {trend}, the {transform} and any covariates.</source>
        <translation>{count:,} das {total:,} predições estão muito fora da faixa dos dados, de {low} a {high}, e chegam a {value} em {place}. Verifique esse local, {trend}, {transform} e as covariáveis.</translation>
    </message>
    <message>
        <location filename="../core/analysis/range_guard.py"/>
        <source>{count:,} of the map's {total:,} cells are far outside the data's range of {low} to {high}. They lie between {first} and {last}, and reach {value} at {place}. Check the {trend}, the {transform} and any covariates, or blank the cells far from the points with {distance}.</source>
        <translation>{count:,} das {total:,} células do mapa estão muito fora da faixa dos dados, de {low} a {high}. Elas ficam entre {first} e {last}, e chegam a {value} em {place}. Verifique {trend}, {transform} e as covariáveis, ou deixe em branco as células distantes dos pontos com {distance}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/charts.py"/>
        <source>Distance</source>
        <translation>Distância</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/charts.py"/>
        <source>Semivariance</source>
        <translation>Semivariância</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/charts.py"/>
        <source>All directions, with the number of pairs</source>
        <translation>Todas as direções, com o número de pares</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/charts.py"/>
        <source>By direction, from north</source>
        <translation>Por direção, a partir do norte</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>The classes of {field} were mapped from {points:,} points by indicator kriging, with TaperKrig {version}. One covariance served all the classes. The kriged indicators were turned into probabilities by a multinomial logit, fitted to held-out points.</source>
        <translation>As classes de {field} foram mapeadas a partir de {points:,} pontos por krigagem de indicadores, com o TaperKrig {version}. Uma mesma covariância serviu para todas as classes. Os indicadores krigados foram convertidos em probabilidades por um logit multinomial, ajustado a pontos deixados de fora.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>Likeliest class</source>
        <translation>Classe mais provável</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>Chance that it is wrong</source>
        <translation>Probabilidade de estar errada</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>1 less its probability.</source>
        <translation>1 menos a sua probabilidade.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>Warnings</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>Validation</source>
        <translation>Validação</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>Kriging report: {field}</source>
        <translation>Relatório de krigagem: {field}</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>This map cannot be judged, since no held-out point can test it.</source>
        <translation>Este mapa não pode ser avaliado, pois nenhum ponto reservado permite testá-lo.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/class_page.py"/>
        <source>The map tells the classes apart better than their shares alone do.</source>
        <translation>O mapa distingue as classes melhor do que só as suas proporções.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>{count} others</source>
        <translation>outras {count}</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>Each one's share of all that the covariates explain. Those that go together share their effect, so one with a small share may still matter.</source>
        <translation>A parcela de cada uma em tudo o que as covariáveis explicam. As que variam juntas dividem o seu efeito, então uma com parcela pequena ainda pode importar.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>Importance</source>
        <translation>Importância</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>Covariates</source>
        <translation>Covariáveis</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>A typical value as this covariate changes and the others stay, with its 95% interval.</source>
        <translation>Um valor típico quando esta covariável muda e as demais ficam fixas, com o seu intervalo de 95%.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>from</source>
        <translation>de</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>to</source>
        <translation>até</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>As many points lie between each dot and the next.</source>
        <translation>Há o mesmo número de amostras entre cada ponto e o seguinte.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>Like the samples</source>
        <translation>Como as amostras</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>A new combination</source>
        <translation>Uma combinação nova</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>Beyond the range, or missing</source>
        <translation>Fora do intervalo, ou ausente</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>On {share:.1%} of the map the covariates are unlike those of any sample. The prediction is an extrapolation there, and its standard deviation is wider.</source>
        <translation>Em {share:.1%} do mapa as covariáveis não se parecem com as de nenhuma amostra. Ali a predição é uma extrapolação, e o seu desvio padrão é maior.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/covariate_figures.py"/>
        <source>Where the covariates were not sampled</source>
        <translation>Onde as covariáveis não foram amostradas</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>{count:,} values from {minimum} to {maximum}, with a median of {median}, a mean of {mean} and a standard deviation of {sd}.</source>
        <translation>{count:,} valores de {minimum} a {maximum}, com mediana de {median}, média de {mean} e desvio padrão de {sd}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Outliers are left out.</source>
        <translation>Os valores discrepantes ficam de fora.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Histogram</source>
        <translation>Histograma</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>The scale on which the values are kriged.</source>
        <translation>A escala em que os valores são interpolados por krigagem.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Histogram after the transform</source>
        <translation>Histograma após a transformação</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Row</source>
        <translation>Linha</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Observed</source>
        <translation>Observado</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Predicted</source>
        <translation>Predito</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Used</source>
        <translation>Usado</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>No value was set aside as an outlier.</source>
        <translation>Nenhum valor foi descartado como discrepante.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Values set aside as outliers: {count:,}.</source>
        <translation>Valores descartados como discrepantes: {count:,}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>The table lists the least expected values, given their neighbours; z is the difference in standard deviations.</source>
        <translation>A tabela mostra os valores mais inesperados, dados os seus vizinhos; z é a diferença, em desvios padrão.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Outliers</source>
        <translation>Valores discrepantes</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>yes</source>
        <translation>sim</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>{chance:.0%} real</source>
        <translation>{chance:.0%} real</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>no</source>
        <translation>não</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Count</source>
        <translation>Frequência</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Values beyond the axis: {count:,}.</source>
        <translation>Valores fora do eixo: {count:,}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Scheme</source>
        <translation>Esquema</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Points</source>
        <translation>Pontos</translation>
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
        <translation>Viés</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>CRPS</source>
        <translation>CRPS</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Inside the 95% interval</source>
        <translation>Dentro do intervalo de 95%</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>RMSE without outliers</source>
        <translation>RMSE sem discrepantes</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>The scheme “map” predicts each point from as far away as the map's cells lie from the data. Its scores are the ones to quote for the map as a whole.</source>
        <translation>O esquema “map” prediz cada ponto de tão longe quanto as células do mapa estão dos dados. São as suas pontuações que devem ser citadas para o mapa como um todo.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>{count:,} points, each predicted without its own value, by the scheme “{scheme}”.</source>
        <translation>{count:,} pontos, cada um predito sem o próprio valor, pelo esquema “{scheme}”.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Crosses are outliers, at the edge if they lie beyond it.</source>
        <translation>As cruzes são valores discrepantes, desenhados na borda se ficam além dela.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>A censored value is drawn at its limit.</source>
        <translation>Um valor censurado é desenhado no seu limite.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Observed against predicted</source>
        <translation>Observado contra predito</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Interval (%)</source>
        <translation>Intervalo (%)</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Points inside (%)</source>
        <translation>Pontos dentro (%)</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Dots under the line mean intervals that are too narrow; above it, too wide.</source>
        <translation>Pontos abaixo da linha indicam intervalos estreitos demais; acima, largos demais.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Values at a limit or a bound lift the dots, without any fault.</source>
        <translation>Valores num limite ou numa cota elevam os pontos, sem que haja falha.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/data_figures.py"/>
        <source>Interval calibration</source>
        <translation>Calibração dos intervalos</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>units</source>
        <translation>unidades</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>{length} at latitude {latitude}°</source>
        <translation>{length} na latitude {latitude}°</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Dots are the samples.</source>
        <translation>Os pontos são as amostras.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Dots are {shown:,} of the {count:,} samples.</source>
        <translation>Os pontos representam {shown:,} das {count:,} amostras.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Both maps are for {field} = {value}.</source>
        <translation>Os dois mapas correspondem a {field} = {value}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>No raster was given for {names}, so each cell takes the value of the nearest point.</source>
        <translation>Nenhum raster foi dado para {names}, então cada célula recebe o valor do ponto mais próximo.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>The axes are in {crs}.</source>
        <translation>Os eixos estão em {crs}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>How far a new measurement is likely to lie from the prediction.</source>
        <translation>O quanto uma nova medição tende a se afastar da predição.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>How far the surface, without noise, is likely to lie from the prediction.</source>
        <translation>O quanto a superfície, sem ruído, tende a se afastar da predição.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Prediction</source>
        <translation>Predição</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Standard deviation</source>
        <translation>Desvio padrão</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Observed minus predicted at {count:,} points, by the scheme “{scheme}”. Patches of one colour would mean a pattern that the model misses.</source>
        <translation>Observado menos predito em {count:,} pontos, pelo esquema “{scheme}”. Manchas de uma só cor indicariam um padrão que o modelo não capta.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Each dot is the mean of all the readings at its place.</source>
        <translation>Cada ponto é a média de todas as leituras nesse lugar.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Crosses are outliers.</source>
        <translation>As cruzes são valores discrepantes.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Residuals</source>
        <translation>Resíduos</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>{count} functions, each outlined at half its height.</source>
        <translation>{count} funções, cada uma traçada a meia altura.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/maps.py"/>
        <source>Selected basis functions</source>
        <translation>Funções de base selecionadas</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Dots: the data, about the trend, with their number of pairs. Line: the model. It is not fitted to the dots, which scatter widely at long distances.</source>
        <translation>Pontos: os dados, em torno da tendência, com o seu número de pares. Linha: o modelo. Ele não é ajustado a esses pontos, que se dispersam muito nas distâncias longas.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Pairs on opposite sides of a barrier may lift the dots above the line.</source>
        <translation>Os pares em lados opostos de uma barreira podem elevar os pontos acima da linha.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Variogram</source>
        <translation>Variograma</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Variogram by direction</source>
        <translation>Variograma por direção</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>In degrees clockwise from north. The values are most alike along the direction that rises most slowly.</source>
        <translation>Em graus a partir do norte no sentido horário. Os valores são mais parecidos na direção cuja curva sobe mais devagar.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Variogram on the ground</source>
        <translation>Variograma no terreno</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Variogram in time</source>
        <translation>Variograma no tempo</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Variogram in depth</source>
        <translation>Variograma em profundidade</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>There are too few points for a variogram.</source>
        <translation>Há poucos pontos para um variograma.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Lag ({unit})</source>
        <translation>Separação ({unit})</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Dots: the data, about the trend, from the pairs of points that lie most nearly in this direction. Line: the model, at the same pairs.</source>
        <translation>Pontos: os dados, em torno da tendência, dos pares de pontos mais próximos desta direção. Linha: o modelo, nos mesmos pares.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Variogram at all scales</source>
        <translation>Variograma em todas as escalas</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Dots: the data, about the trend. Line: the model. Agreement at short distances matters most; at long ones, removing the trend lowers the dots. Distances allow for anisotropy.</source>
        <translation>Pontos: os dados, em torno da tendência. Linha: o modelo. O ajuste nas distâncias curtas é o que mais importa; nas longas, remover a tendência abaixa os pontos. As distâncias consideram a anisotropia.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Noise</source>
        <translation>Ruído</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Shares of the model's variance over the layer. No map can predict the noise.</source>
        <translation>Parcelas da variância do modelo na camada. Nenhum mapa consegue prever o ruído.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Variance by scale</source>
        <translation>Variância por escala</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Range {length}</source>
        <translation>Alcance {length}</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Fading to the shore</source>
        <translation>Transição até a margem</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Changing coefficients</source>
        <translation>Coeficientes variáveis</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Tracks</source>
        <translation>Trajetos</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Stopped by barriers</source>
        <translation>Detido pelas barreiras</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Small scale</source>
        <translation>Escala pequena</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Selected functions</source>
        <translation>Funções selecionadas</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Shared by all places</source>
        <translation>Comum a todos os lugares</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Own offsets</source>
        <translation>Deslocamentos próprios</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Lasting pattern</source>
        <translation>Padrão persistente</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Lasso path</source>
        <translation>Caminho do lasso</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Functions kept</source>
        <translation>Funções mantidas</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Held-out error</source>
        <translation>Erro de validação</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>Penalty</source>
        <translation>Penalidade</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/model_figures.py"/>
        <source>A lower penalty keeps more functions. A line marks each penalty that was used.</source>
        <translation>Uma penalidade menor mantém mais funções. Uma linha marca cada penalidade usada.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/page.py"/>
        <source>Data</source>
        <translation>Dados</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The map shows the broad pattern, but explains less than half of the variation.</source>
        <translation>O mapa mostra o padrão geral, mas explica menos da metade da variação.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The map accounts for most of the variation in the values.</source>
        <translation>O mapa explica a maior parte da variação dos valores.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The map shows where the values are high and low, but not their peaks.</source>
        <translation>O mapa mostra onde os valores são altos ou baixos, mas não os seus picos.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Its standard deviation is too small.</source>
        <translation>Seu desvio padrão é pequeno demais.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Its standard deviation agrees with the errors found.</source>
        <translation>Seu desvio padrão condiz com os erros observados.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Its standard deviation is on the cautious side.</source>
        <translation>Seu desvio padrão é um tanto conservador.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The 95% intervals hold {coverage:.1%} of the points, so the standard deviation and the probabilities are off. Try another {transform} or {method}.</source>
        <translation>Os intervalos de 95% contêm {coverage:.1%} dos pontos, então o desvio padrão e as probabilidades não são confiáveis. Mude {transform} ou {method}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Points that lie more than {limit} standard deviations from their prediction: {count}. Find them in the validation's residual layer, and check them.</source>
        <translation>Pontos a mais de {limit} desvios padrão de sua predição: {count}. Encontre-os na camada de resíduos da validação e verifique-os.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The variable {field} was mapped from {points:,} measurements by kriging, with TaperKrig {version}, which builds on the method of Romary and Desassis (2018).</source>
        <translation>A variável {field} foi mapeada por krigagem a partir de {points:,} medições, com o TaperKrig {version}, que se baseia no método de Romary e Desassis (2018).</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The fitted variogram has {figures}.</source>
        <translation>O variograma ajustado apresenta as seguintes características: {figures}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The map was validated by holding out points as far from the remaining data as its cells lie from the samples (Milà et al. 2022), with the covariance kept as fitted.</source>
        <translation>O mapa foi validado reservando-se pontos tão distantes dos dados restantes quanto as suas células estão dos dados (Milà et al. 2022), sem reajustar a covariância.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The values were kriged on the {transform} scale, to which the variogram refers, and the map gives their expected value in the original units.</source>
        <translation>Os valores foram interpolados por krigagem na escala {transform}, à qual o variograma se refere, e o mapa fornece o seu valor esperado nas unidades originais.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Predictions were bounded below by {bound:g}.</source>
        <translation>As predições foram limitadas inferiormente a {bound:g}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Predictions were bounded above by {bound:g}.</source>
        <translation>As predições foram limitadas superiormente a {bound:g}.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Values on a bound or beyond a limit ({count:,}) were treated as censored.</source>
        <translation>Os valores situados em uma cota ou além de um limite ({count:,}) foram tratados como censurados.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Values that their neighbours contradicted ({count:,}) were left out of the covariance. Each was then taken as an error or as a local feature, with probabilities from the values around it.</source>
        <translation>Os valores contraditos pelos vizinhos ({count:,}) ficaram fora da covariância. Cada um foi depois tratado como um erro ou como uma feição local, com probabilidades obtidas dos valores ao redor.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Values that their neighbours contradicted ({count:,}) were given almost no weight, and were left out of the validation.</source>
        <translation>Os valores incompatíveis com os seus vizinhos ({count:,}) receberam peso quase nulo e foram excluídos da validação.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Each value was weighted by its own measurement error.</source>
        <translation>Cada valor foi ponderado segundo o seu próprio erro de medição.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>An offset and a drift were estimated for each of {count:,} tracks, and kept out of the map.</source>
        <translation>Para cada um dos {count:,} trajetos foram estimados um deslocamento e uma deriva, que ficaram fora do mapa.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The mean was taken to be zero.</source>
        <translation>A média foi considerada nula.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The mean was an unknown constant.</source>
        <translation>A média foi considerada constante e desconhecida.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The mean was a linear trend in the coordinates.</source>
        <translation>A média foi modelada como uma tendência linear nas coordenadas.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The mean was a quadratic trend in the coordinates.</source>
        <translation>A média foi modelada como uma tendência quadrática nas coordenadas.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The surface faded to {value:g} at the shore, over a fitted distance.</source>
        <translation>A superfície tendia a {value:g} na margem, ao longo de uma distância ajustada.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The covariates ({names}) entered the covariance through a linear and an exponential kernel, with a fitted relevance for each.</source>
        <translation>As covariáveis ({names}) entraram na covariância por um núcleo linear e outro exponencial, com uma relevância ajustada para cada uma.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The covariates ({names}) entered as an external drift.</source>
        <translation>As covariáveis ({names}) foram incluídas como deriva externa.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The covariance was a single {name} model with a nugget.</source>
        <translation>A covariância foi um único modelo do tipo {name}, com efeito pepita.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The covariance was the sum of a nugget, tapered covariances for the short scales (Furrer et al. 2006) and compactly supported functions for the longer ones, with variances estimated from the restricted likelihood.</source>
        <translation>A covariância foi a soma de um efeito pepita, covariâncias atenuadas para as escalas curtas (Furrer et al. 2006) e funções de suporte compacto para as mais longas, com variâncias estimadas a partir da verossimilhança restrita.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The covariance was the sum of a nugget, a tapered covariance (Furrer et al. 2006) and basis functions selected by the lasso, whose covariance was estimated by expectation-maximisation.</source>
        <translation>A covariância foi a soma de um efeito pepita, uma covariância atenuada (Furrer et al. 2006) e funções de base selecionadas pelo lasso, cuja covariância foi estimada por esperança-maximização.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The covariance was the sum of a nugget and a tapered covariance (Furrer et al. 2006), fitted to the empirical variogram.</source>
        <translation>A covariância foi a soma de um efeito pepita e uma covariância atenuada (Furrer et al. 2006), ajustados ao variograma experimental.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The covariance was the sum of a nugget and a low-rank term of basis functions.</source>
        <translation>A covariância foi a soma de um efeito pepita e um termo de posto baixo formado por funções de base.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>The field {field} was a third coordinate. The covariance had parts that vary in all three, on the ground alone and in the third alone, as in a sum-metric model (Gräler et al. 2016), with the ratio between the axes fitted by scale.</source>
        <translation>O campo {field} foi uma terceira coordenada. A covariância teve partes que variam nas três, só no terreno e só na terceira, como em um modelo soma-métrico (Gräler et al. 2016), com a razão entre os eixos ajustada por escala.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Further basis functions measured distance along paths that do not cross the barriers, with a variance of their own at each scale.</source>
        <translation>Outras funções de base mediram a distância por caminhos que não cruzam as barreiras, com uma variância própria em cada escala.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>It was cokriged with {names}, under a linear model of coregionalisation with a correlation at each scale.</source>
        <translation>Aplicou-se cokrigagem com {names}, segundo um modelo linear de corregionalização com uma correlação em cada escala.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Its variances were allowed to change from place to place.</source>
        <translation>Permitiu-se que as suas variâncias mudassem de um lugar para outro.</translation>
    </message>
    <message>
        <location filename="../core/analysis/report/prose.py"/>
        <source>Its anisotropy was allowed to change from place to place (Paciorek and Schervish 2006).</source>
        <translation>Permitiu-se que a sua anisotropia mudasse de um lugar para outro (Paciorek e Schervish 2006).</translation>
    </message>
    <message>
        <location filename="../core/analysis/scores.py"/>
        <source>The values vary by about {scale:.0e}, which is too extreme to square. Express them in another unit.</source>
        <translation>Os valores variam em cerca de {scale:.0e}, uma magnitude extrema demais para elevar ao quadrado. Expresse-os em outra unidade.</translation>
    </message>
    <message>
        <location filename="../core/analysis/scores.py"/>
        <source>RMSE {rmse:.4g}, MAE {mae:.4g}, bias {bias:.3g}, CRPS {crps:.4g}; the 95% interval holds {coverage:.1%} of {points:,} points</source>
        <translation>RMSE {rmse:.4g}, MAE {mae:.4g}, viés {bias:.3g}, CRPS {crps:.4g}; o intervalo de 95% contém {coverage:.1%} de {points:,} pontos</translation>
    </message>
    <message>
        <location filename="../core/analysis/scores.py"/>
        <source>{scores}. Outliers among them: {count:,}; without those the RMSE is {rmse:.4g}</source>
        <translation>{scores}. Discrepantes entre eles: {count:,}; sem esses o RMSE é {rmse:.4g}</translation>
    </message>
    <message>
        <location filename="../core/analysis/scores.py"/>
        <source>Whole stations were held out, with all their readings.</source>
        <translation>Estações inteiras foram deixadas de fora, com todas as suas leituras.</translation>
    </message>
    <message>
        <location filename="../core/analysis/scores.py"/>
        <source>Whole holes or profiles were held out, with all their samples.</source>
        <translation>Furos ou perfis inteiros foram deixados de fora, com todas as suas amostras.</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>none</source>
        <translation>nenhuma</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>constant</source>
        <translation>constante</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>linear</source>
        <translation>linear</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>quadratic</source>
        <translation>quadrática</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>{field}: {points} points at {locations} locations, method {method}</source>
        <translation>{field}: {points} pontos em {locations} localizações, método {method}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Trend: {trend}</source>
        <translation>Tendência: {trend}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>nugget {nugget}, and no sill within the data: it is still rising at {distance}</source>
        <translation>efeito pepita {nugget}, sem patamar na extensão dos dados (a semivariância ainda cresce a {distance})</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>nugget {nugget}, partial sill {sill}</source>
        <translation>efeito pepita {nugget}, patamar parcial {sill}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>{major} toward {azimuth}° and {minor} across</source>
        <translation>{major} na direção {azimuth}° e {minor} na perpendicular</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>nugget {nugget}, partial sill {sill}, range {range}</source>
        <translation>efeito pepita {nugget}, patamar parcial {sill}, alcance {range}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Variogram of the classes, in shares of their variance: {figures}</source>
        <translation>Variograma das classes, em parcelas da sua variância: {figures}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Variogram: {figures}</source>
        <translation>Variograma: {figures}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Variogram, on the {transform} scale: {figures}</source>
        <translation>Variograma, na escala {transform}: {figures}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Anisotropy: at short scales {short}; from a range of {range} on, {broad}</source>
        <translation>Anisotropia: nas escalas curtas, {short}; a partir de um alcance de {range}, {broad}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Anisotropy: {stretch}</source>
        <translation>Anisotropia: {stretch}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Shore: the value there is {value:g}, and the surface is half way from it at {length}</source>
        <translation>Margem: ali o valor é {value:g}, e a superfície está a meio caminho a {length}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Tracks: {count:,}, with offsets of SD {offset} and drifts of SD {drift}, which stay out of the map</source>
        <translation>Trajetos: {count:,}, com deslocamentos de desvio padrão {offset} e derivas de desvio padrão {drift}, que ficam fora do mapa</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Covariance model: {name}, with partial sill {sill} and range parameter {range}</source>
        <translation>Modelo de covariância: {name}, com patamar parcial {sill} e parâmetro de alcance {range}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Short scales, up to {range}: SD {sd}</source>
        <translation>Escalas curtas, até {range}: desvio padrão {sd}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Longer scales: basis functions from {first} up (sizes: {count})</source>
        <translation>Escalas mais longas: funções de base a partir de {first} (tamanhos: {count})</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Selected basis functions: {count}</source>
        <translation>Funções de base selecionadas: {count}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>variance</source>
        <translation>variância</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>nugget</source>
        <translation>efeito pepita</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>anisotropy</source>
        <translation>anisotropia</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Varies from place to place: {names}</source>
        <translation>Varia de um lugar para outro: {names}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>The variance changes with '{name}'</source>
        <translation>A variância muda com '{name}'</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>The covariance is fitted to {count:,} locations, as far apart as the gaps are wide. The map uses them all.</source>
        <translation>A covariância é ajustada a {count:,} localizações, tão espaçadas quanto a largura das lacunas. O mapa usa todas.</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Covariate {name}: from the band {band}</source>
        <translation>Covariável {name}: da banda {band}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Covariate {name}: from a band for each time or height</source>
        <translation>Covariável {name}: de uma banda para cada data ou altura</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Rows used: {conditions}</source>
        <translation>Linhas usadas: {conditions}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>A simple trend explains the values: {share:.1%} of their variance</source>
        <translation>Uma tendência simples explica os valores: {share:.1%} de sua variância</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>{ratio} times longer toward {azimuth}°</source>
        <translation>{ratio} vezes mais longa na direção {azimuth}°</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Covariate {name}: the reference, or repeats others</source>
        <translation>Covariável {name}: a referência, ou repete outras</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Covariate {name}: {estimate:.4g} (standard error {error:.2g})</source>
        <translation>Covariável {name}: {estimate:.4g} (erro padrão {error:.2g})</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Each point has its own measurement error, on top of the nugget</source>
        <translation>Cada ponto tem seu próprio erro de medição, além do efeito pepita</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Values on a bound: {count:,}, taken as a mass of probability there</source>
        <translation>Valores sobre uma cota: {count:,}, tomados como uma massa de probabilidade nela</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Censored values: {below:,} below a limit and {above:,} above one, used as such</source>
        <translation>Valores censurados: {below:,} abaixo de um limite e {above:,} acima, usados como tais</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Lone values that are taken as real, narrow features: {count:,} (rows {rows})</source>
        <translation>Valores isolados tomados como feições reais e estreitas: {count:,} (linhas {rows})</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Outliers, each an error or a small real feature: {count:,} (rows {rows})</source>
        <translation>Valores discrepantes, cada um um erro ou uma pequena feição real: {count:,} (linhas {rows})</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Outliers, given almost no weight: {count:,} (rows {rows})</source>
        <translation>Valores discrepantes, quase sem peso: {count:,} (linhas {rows})</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Transform: {name}, since it predicts held-out points {gain:.0%} better than none (by CRPS)</source>
        <translation>Transformação: {name}, pois prediz os pontos reservados {gain:.0%} melhor do que sem transformação (pelo CRPS)</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Transform: {name}, since it predicts held-out points best together with the secondary variables</source>
        <translation>Transformação: {name}, pois é a que melhor prediz os pontos reservados junto com as variáveis secundárias</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Transform: {name}</source>
        <translation>Transformação: {name}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Transform: none, since no other predicts held-out points clearly better</source>
        <translation>Transformação: nenhuma, pois nenhuma outra prediz claramente melhor os pontos reservados</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Transform: none, since the model's options apply to the values as they are</source>
        <translation>Transformação: nenhuma, pois as opções do modelo se aplicam aos valores como estão</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Transform: none, since held-out points cannot judge one on these values</source>
        <translation>Transformação: nenhuma, pois com estes valores os pontos reservados não permitem avaliá-la</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Bounds: lower {low}, upper {high}, since the values end there</source>
        <translation>Cotas: inferior {low}, superior {high}, pois os valores terminam aí</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Bounds: lower {low}, upper {high}</source>
        <translation>Cotas: inferior {low}, superior {high}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Gain over kriging alone: {gain:.0%} of the RMSE, as each value is left out in turn</source>
        <translation>Ganho sobre a krigagem sozinha: {gain:.0%} do RMSE, deixando de fora um valor de cada vez</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>{count:,} points</source>
        <translation>{count:,} pontos</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>on the {transform} scale</source>
        <translation>na escala {transform}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>not used, since it does not help</source>
        <translation>não usada, porque não ajuda</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>merged with the others into one variable</source>
        <translation>combinada com as outras em uma única variável</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>correlation {correlation:.2f} over {length}</source>
        <translation>correlação de {correlation:.2f} em {length}</translation>
    </message>
    <message>
        <location filename="../core/analysis/summary.py"/>
        <source>Secondary variable {name}: {figures}</source>
        <translation>Variável secundária {name}: {figures}</translation>
    </message>
    <message>
        <location filename="../core/analysis/validation.py"/>
        <source>Leave-one-out flatters this map, whose cells lie farther from the data than the points do from each other. At the cells' distances the errors are {ratio:.1f} times as large (RMSE {rmse:.4g}). Set {scheme} to map for those scores.</source>
        <translation>Deixar um de fora favorece este mapa, cujas células estão mais longe dos dados do que os pontos entre si. Nas distâncias das células os erros são {ratio:.1f} vezes maiores (RMSE {rmse:.4g}). Defina {scheme} como map para obter essas pontuações.</translation>
    </message>
    <message>
        <location filename="../core/analysis/validation.py"/>
        <source>{count:,} of the {total:,} points are tested, spread over the map.</source>
        <translation>São testados {count:,} dos {total:,} pontos, espalhados pelo mapa.</translation>
    </message>
    <message>
        <location filename="../core/analysis/validation.py"/>
        <source>{option} is {folds}, but there are only {count} locations. Lower it.</source>
        <translation>{option} é {folds}, mas há apenas {count} locais. Reduza o valor.</translation>
    </message>
    <message>
        <location filename="../core/analysis/validation.py"/>
        <source>{count} points are not scored: the other points say nothing of their class.</source>
        <translation>{count} pontos não são avaliados: os outros nada dizem sobre sua classe.</translation>
    </message>
    <message>
        <location filename="../core/analysis/validation.py"/>
        <source>No point can be predicted from the others. Add points, or use fewer classes.</source>
        <translation>Nenhum ponto pode ser predito a partir dos outros. Adicione pontos ou use menos classes.</translation>
    </message>
    <message>
        <location filename="../core/analysis/validation.py"/>
        <source>The {count:,} stations or holes are left out in {rounds} rounds.</source>
        <translation>As {count:,} estações ou furos são deixados de fora em {rounds} rodadas.</translation>
    </message>
    <message>
        <location filename="../core/analysis/variogram.py"/>
        <source>The variogram is still rising at the longest lag, so the sill and the range only describe its slope.</source>
        <translation>O variograma ainda cresce na última classe de distância, então o patamar e o alcance só descrevem a sua inclinação.</translation>
    </message>
    <message>
        <location filename="../core/analysis/variogram.py"/>
        <source>Some values are limits ({count:,}). The variogram takes them as measured values.</source>
        <translation>Alguns valores são limites ({count:,}). O variograma toma cada um como se fosse um valor medido.</translation>
    </message>
    <message>
        <location filename="../core/analysis/variogram.py"/>
        <source>Every value is {value}, so there is no variogram. Check that this is the right field.</source>
        <translation>Todos os valores são {value}, então não há variograma. Verifique se este é o campo certo.</translation>
    </message>
    <message>
        <location filename="../core/analysis/variogram.py"/>
        <source>Fewer than {fewest} lags hold a pair of points, so no model can be fitted. Change {max_lag}, which is {reach:g}, or add points.</source>
        <translation>Menos de {fewest} classes de distância contêm um par de pontos, então nenhum modelo pode ser ajustado. Mude {max_lag}, que é {reach:g}, ou adicione pontos.</translation>
    </message>
    <message>
        <location filename="../core/analysis/variogram.py"/>
        <source>The pairs are those of {count:,} of the {total:,} points, drawn at random.</source>
        <translation>Os pares são os de {count:,} dos {total:,} pontos, escolhidos ao acaso.</translation>
    </message>
    <message>
        <location filename="../core/analysis/variogram.py"/>
        <source>{field}: {name} model, nugget {nugget}, partial sill {sill}, range parameter {range}</source>
        <translation>{field}: modelo {name}, efeito pepita {nugget}, patamar parcial {sill}, parâmetro de alcance {range}</translation>
    </message>
    <message>
        <location filename="../core/api.py"/>
        <source>{name} must have one entry for each value.</source>
        <translation>{name} deve ter uma entrada para cada valor.</translation>
    </message>
    <message>
        <location filename="../core/api.py"/>
        <source>{name} must give each column a name, as a dictionary does.</source>
        <translation>{name} deve dar um nome a cada coluna, como faz um dicionário.</translation>
    </message>
    <message>
        <location filename="../core/api.py"/>
        <source>The coordinates must have shape (n, 2) and the values (n,), but they have {coordinates} and {values}.</source>
        <translation>As coordenadas devem ter a forma (n, 2) e os valores (n,), mas têm {coordinates} e {values}.</translation>
    </message>
    <message>
        <location filename="../core/cli/__init__.py"/>
        <source>Stopped. Unfinished outputs were discarded.</source>
        <translation>Interrompido. As saídas incompletas foram descartadas.</translation>
    </message>
    <message>
        <location filename="../core/cli/__init__.py"/>
        <source>Out of memory. Close other programs, or set --memory to what is free.</source>
        <translation>Memória insuficiente. Feche outros programas ou ajuste --memory à memória livre.</translation>
    </message>
    <message>
        <location filename="../core/cli/__init__.py"/>
        <source>warning: {message}</source>
        <translation>aviso: {message}</translation>
    </message>
    <message>
        <location filename="../core/cli/__init__.py"/>
        <source>{option} needs Dask. Install it with: pip install distributed</source>
        <translation>{option} precisa do Dask. Instale-o com: pip install distributed</translation>
    </message>
    <message>
        <location filename="../core/cli/__init__.py"/>
        <source>No Dask scheduler answers at {address}. Check that it runs, and the address, such as tcp://host:8786.</source>
        <translation>Nenhum escalonador Dask responde em {address}. Verifique se ele está ativo e o endereço, como tcp://host:8786.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Krige a point layer to prediction and SD rasters, or to other points.</source>
        <translation>Interpolar por krigagem uma camada de pontos para rasters de predição e desvio padrão, ou para outros pontos.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Fit a model to a point layer and save it.</source>
        <translation>Ajustar um modelo a uma camada de pontos e salvá-lo.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Make maps, risk maps, polygon means or simulations from a saved model.</source>
        <translation>Gerar mapas, mapas de risco, médias por polígono ou simulações a partir de um modelo salvo.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Say what a saved model holds.</source>
        <translation>Dizer o que um modelo salvo contém.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Cross-validate a saved model.</source>
        <translation>Fazer a validação cruzada de um modelo salvo.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Rank the methods by cross-validation on a point layer.</source>
        <translation>Classificar os métodos por validação cruzada em uma camada de pontos.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Give the empirical variogram of a point layer, and the model that fits it.</source>
        <translation>Dar o variograma experimental de uma camada de pontos e o modelo que se ajusta a ele.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Write a self-contained HTML report on a saved model.</source>
        <translation>Gravar um relatório HTML autônomo sobre um modelo salvo.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>{problem}. See '{command} --help'.</source>
        <translation>{problem}. Veja '{command} --help'.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>{option} is given twice; the last one counts.</source>
        <translation>{option} aparece duas vezes; vale a última.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>{option} is given twice, but takes one value. Run the command once for each</source>
        <translation>{option} aparece duas vezes, mas aceita um só valor. Execute o comando uma vez para cada um</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Kriging for point layers too large for classical kriging.</source>
        <translation>Krigagem para camadas de pontos grandes demais para a krigagem clássica.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>It may name its unit, as in 150km or 300ft.</source>
        <translation>Pode indicar sua unidade, como em 150km ou 300ft.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>A vector layer, a text table, an Excel sheet, a raster or a LAS file.</source>
        <translation>Uma camada vetorial, uma tabela de texto, uma planilha do Excel, um raster ou um arquivo LAS.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>A raster keeps its valid cells.</source>
        <translation>Um raster mantém suas células válidas.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>A folder stands for all the rasters in it.</source>
        <translation>Uma pasta vale por todos os rasters que contém.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>A vector layer, or a table with a column of WKT.</source>
        <translation>Uma camada vetorial, ou uma tabela com uma coluna WKT.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Name one of several layers as 'FILE|layername=NAME'.</source>
        <translation>Entre várias camadas, indique uma assim: 'FILE|layername=NAME'.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>In the unit of the raster's CRS, or with a unit, as in 5m.</source>
        <translation>Na unidade do SRC do raster, a menos que se informe uma, como em 5m.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>For example, EPSG:4326.</source>
        <translation>Por exemplo, EPSG:4326.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>In the raster's CRS, or else in that of the points.</source>
        <translation>No SRC do raster ou, senão, no dos pontos.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Choices: {choices}.</source>
        <translation>Opções: {choices}.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>Default: {value}.</source>
        <translation>Padrão: {value}.</translation>
    </message>
    <message>
        <location filename="../core/cli/arguments.py"/>
        <source>May be repeated.</source>
        <translation>Pode ser repetido.</translation>
    </message>
    <message>
        <location filename="../core/cli/console.py"/>
        <source>error: {message}</source>
        <translation>erro: {message}</translation>
    </message>
    <message>
        <location filename="../core/data/covariates.py"/>
        <source>The covariate {name} has {count} classes; the most is {most}. Group them, or use it as a number.</source>
        <translation>A covariável {name} tem {count} classes; o máximo é {most}. Agrupe-as ou use-a como número.</translation>
    </message>
    <message>
        <location filename="../core/data/covariates.py"/>
        <source>The model uses the covariate {name}. Give its values at the targets.</source>
        <translation>O modelo usa a covariável {name}. Informe seus valores nos alvos.</translation>
    </message>
    <message>
        <location filename="../core/data/covariates.py"/>
        <source>The covariate {name} was a number in the fit. Give numbers at the targets too.</source>
        <translation>A covariável {name} era um número no ajuste. Forneça números também nos alvos.</translation>
    </message>
    <message>
        <location filename="../core/data/sample.py"/>
        <source>Coordinates must be numbers in two columns, x and y.</source>
        <translation>As coordenadas devem ser números em duas colunas, x e y.</translation>
    </message>
    <message>
        <location filename="../core/data/sample.py"/>
        <source>The covariate {name} must have one value for each location.</source>
        <translation>A covariável {name} deve ter um valor por localização.</translation>
    </message>
    <message>
        <location filename="../core/estimator.py"/>
        <source>one of {choices}</source>
        <translation>um de {choices}</translation>
    </message>
    <message>
        <location filename="../core/estimator.py"/>
        <source>a different column for each coordinate</source>
        <translation>uma coluna diferente para cada coordenada</translation>
    </message>
    <message>
        <location filename="../core/fitting/abilities/tracks.py"/>
        <source>The rows come in about {count:,} lines, each of which runs high or low against its neighbours, so the map may show stripes. If they are survey lines or passes, set {option} to a field that names them.</source>
        <translation>Os registros formam cerca de {count:,} linhas, cada uma mais alta ou mais baixa que as vizinhas, e o mapa pode mostrar faixas. Se forem linhas de levantamento ou passadas, informe em {option} um campo que as nomeie.</translation>
    </message>
    <message>
        <location filename="../core/fitting/auto/selection.py"/>
        <source>An optional step, the selection of basis functions, needs scikit-learn and is skipped. It seldom changes the map.</source>
        <translation>Uma etapa opcional, a seleção de funções de base, precisa do scikit-learn e é omitida. Ela raramente muda o mapa.</translation>
    </message>
    <message>
        <location filename="../core/fitting/fit.py"/>
        <source>There are no points to krige. Check the layer and the field.</source>
        <translation>Não há pontos para interpolar. Verifique a camada e o campo.</translation>
    </message>
    <message>
        <location filename="../core/fitting/fit.py"/>
        <source>{option} has no effect: the shore is farther from the points than their layer is wide. Leave it out.</source>
        <translation>{option} não tem efeito: a margem está mais longe dos pontos do que a largura da sua camada. Retire essa opção.</translation>
    </message>
    <message>
        <location filename="../core/fitting/fit.py"/>
        <source>Kriging needs values at {fewest} or more distinct locations, and the layer has {count}. Add points, or check the field and the coordinates.</source>
        <translation>A krigagem precisa de valores em {fewest} ou mais localizações distintas, e a camada tem {count}. Adicione pontos ou verifique o campo e as coordenadas.</translation>
    </message>
    <message>
        <location filename="../core/fitting/fit.py"/>
        <source>Every point is of the class '{name}', so there is nothing to map. Check that this is the right field.</source>
        <translation>Todos os pontos são da classe '{name}', então não há nada a mapear. Verifique se este é o campo certo.</translation>
    </message>
    <message>
        <location filename="../core/fitting/fit.py"/>
        <source>With only {count} locations the covariance is poorly known. The standard deviation allows for that, and more points would narrow it.</source>
        <translation>Com apenas {count} localizações a covariância é mal conhecida. O desvio padrão leva isso em conta, e mais pontos o reduziriam.</translation>
    </message>
    <message>
        <location filename="../core/fitting/fit.py"/>
        <source>With only {count} locations the covariance is poorly known: take the standard deviation as a rough guide.</source>
        <translation>Com apenas {count} localizações a covariância é mal conhecida: tome o desvio padrão como aproximado.</translation>
    </message>
    <message>
        <location filename="../core/fitting/fit.py"/>
        <source>Every value is {value}, so the map is constant and its standard deviation is 0. Check that this is the right field.</source>
        <translation>Todos os valores são {value}, então o mapa é constante e seu desvio padrão é 0. Verifique se este é o campo certo.</translation>
    </message>
    <message>
        <location filename="../core/fitting/paper/dictionary.py"/>
        <source>These ranges make {count} basis functions, and the most is {most}. Lengthen the shortest of {option}, or leave it out.</source>
        <translation>Estes alcances geram {count} funções de base, e o máximo é {most}. Aumente o menor de {option} ou omita esta opção.</translation>
    </message>
    <message>
        <location filename="../core/fitting/paper/lasso.py"/>
        <source>Selecting basis functions needs {fewest} or more distinct locations. Add points, or change {option}.</source>
        <translation>Selecionar funções de base exige {fewest} ou mais locais distintos. Adicione pontos, ou mude {option}.</translation>
    </message>
    <message>
        <location filename="../core/fitting/paper/low_rank.py"/>
        <source>The low-rank method needs noise: its few functions cannot pass through every point. Raise {option} above 0, leave it out, or use another method.</source>
        <translation>O método de posto baixo precisa de ruído: suas poucas funções não podem passar por todos os pontos. Aumente {option} acima de 0, omita esta opção ou use outro método.</translation>
    </message>
    <message>
        <location filename="../core/fitting/paper/methods.py"/>
        <source>For a layer of this size the variogram is approximated, here with an error of about {percent}%. A nugget or a rougher covariance would be followed more closely.</source>
        <translation>Em uma camada deste tamanho o variograma é aproximado, aqui com um erro de cerca de {percent}%. Um efeito pepita ou uma covariância mais rugosa seria seguido mais de perto.</translation>
    </message>
    <message>
        <location filename="../core/fitting/paper/small_scale.py"/>
        <source>No two locations are within {reach} of each other, so there is no variogram to fit. Lengthen {option} or leave it out, and check the coordinates.</source>
        <translation>Não há duas localizações a menos de {reach}, então não há variograma a ajustar. Aumente {option} ou omita esta opção, e verifique as coordenadas.</translation>
    </message>
    <message>
        <location filename="../core/fitting/paper/sparse_covariance.py"/>
        <source>{name} is {value}; it must be scipy or cholmod.</source>
        <translation>{name} é {value}; deve ser scipy ou cholmod.</translation>
    </message>
    <message>
        <location filename="../core/fitting/paper/sparse_covariance.py"/>
        <source>{name} asks for CHOLMOD, but scikit-sparse is not installed. Install it, or unset {name}.</source>
        <translation>{name} pede o CHOLMOD, mas o scikit-sparse não está instalado. Instale-o ou remova {name}.</translation>
    </message>
    <message>
        <location filename="../core/fitting/paper/sparse_covariance.py"/>
        <source>The covariance is estimated from {count} of the {total} locations, to bound the memory. The prediction uses them all.</source>
        <translation>A covariância é estimada com {count} das {total} localizações, para limitar a memória. A predição usa todas.</translation>
    </message>
    <message>
        <location filename="../core/fitting/result.py"/>
        <source>No spatial structure was found: nearby values are no more alike than distant ones. The map shows little but the trend, with the values' own standard deviation.</source>
        <translation>Nenhuma estrutura espacial foi encontrada: valores próximos não são mais parecidos que os distantes. O mapa mostra pouco mais que a tendência, com o desvio padrão dos valores.</translation>
    </message>
    <message>
        <location filename="../core/fitting/secondary/cokriging.py"/>
        <source>'{secondary}' does not help to predict '{name}', so the map is made without it. Check that it is the right field, and that some of its points lie near the others.</source>
        <translation>'{secondary}' não ajuda a predizer '{name}', por isso o mapa é feito sem ela. Verifique se é o campo certo e se alguns dos seus pontos ficam perto dos outros.</translation>
    </message>
    <message>
        <location filename="../core/fitting/steps.py"/>
        <source>In blocks hidden from the fit's own check, the 95% intervals hold only {coverage:.0%} of the points, so the map is less certain than its standard deviation says. Look for wrong values, or try a {transform}.</source>
        <translation>Nos blocos ocultados na verificação do ajuste, os intervalos de 95% contêm só {coverage:.0%} dos pontos: o mapa é menos seguro do que indica o seu desvio padrão. Procure valores errados ou experimente {transform}.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>Every value of '{name}' is only a limit, such as {text}, so nothing says how far beyond it they lie. Add points with measured values.</source>
        <translation>Cada valor de '{name}' é só um limite, como {text}, então nada indica quanto o ultrapassam. Acrescente pontos com valores medidos.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>Most values lie outside {option}: they run from {low:g} to {high:g}. Check the bounds and their unit.</source>
        <translation>A maioria dos valores fica fora de {option}: vão de {low:g} a {high:g}. Verifique as cotas e sua unidade.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>{count} values lie outside {option} (rows {rows}). They are taken as lying on the bound.</source>
        <translation>{count} valores ficam fora de {option} (linhas {rows}). São tomados como situados na cota.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>Row {row} holds {value}, where its neighbours suggest {expected}.</source>
        <translation>A linha {row} contém {value}, quando os vizinhos sugerem {expected}.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>{count:,} values are contradicted by their neighbours (rows {rows}); the worst is {value} where they suggest {expected}.</source>
        <translation>{count:,} valores são contraditos pelos vizinhos (linhas {rows}); o pior é {value}, onde eles sugerem {expected}.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>Such a value may be an error or a small real feature, and the map allows for both: close to it, the prediction leans toward it and the standard deviation is wide. If you know it for an error, set {option} to drop.</source>
        <translation>Um valor assim pode ser um erro ou uma pequena feição real, e o mapa considera ambos: bem perto, a predição pende para ele e o desvio padrão é grande. Se souber que é um erro, defina {option} como drop.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>Such a value is taken for an error and smoothed away: the map shows no trace of it. If it is real, set {option} to keep.</source>
        <translation>Um valor assim é tomado como erro e suavizado: o mapa não mostra vestígio dele. Se for real, defina {option} como keep.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>The points crowd where the values are high. If they were placed there on purpose, the map is too high between them, by more than its standard deviation says. Points on an even grid, or at random, would correct that.</source>
        <translation>Os pontos se concentram onde os valores são altos. Se foram colocados ali de propósito, o mapa fica alto demais entre eles, mais do que indica o desvio padrão. Pontos em uma grade regular, ou ao acaso, corrigiriam isso.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>The points crowd where the values are low. If they were placed there on purpose, the map is too low between them, by more than its standard deviation says. Points on an even grid, or at random, would correct that.</source>
        <translation>Os pontos se concentram onde os valores são baixos. Se foram colocados ali de propósito, o mapa fica baixo demais entre eles, mais do que indica o desvio padrão. Pontos em uma grade regular, ou ao acaso, corrigiriam isso.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>'{name}' has values far beyond its others (rows {rows}). They are used: check them. At the farthest, {value}, the map gives {mapped}.</source>
        <translation>'{name}' tem valores muito distantes dos demais (linhas {rows}). Eles são usados: verifique-os. No mais distante, {value}, o mapa dá {mapped}.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>The rest is smoothed away as noise. To make the map pass through every value, set {option} to 0.</source>
        <translation>O resto é suavizado como ruído. Para que o mapa passe por cada valor, defina {option} como 0.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/notices.py"/>
        <source>'{name}' looks like compass directions, which wrap around at north. Kriging averages them as plain numbers, so 359° and 1° give 180°, and this map is wrong where they meet. Krige the sine and the cosine of the direction, each by itself, and combine the two maps with atan2(sine, cosine).</source>
        <translation>'{name}' parece conter direções, que dão a volta no norte. A krigagem tira a média delas como simples números, então 359° e 1° dão 180°, e este mapa está errado onde se encontram. Faça a krigagem do seno e do cosseno da direção separadamente e combine os dois mapas com atan2(seno, cosseno).</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/steps.py"/>
        <source>The values are too large or too small for {option}. Give them in another unit.</source>
        <translation>Os valores são grandes ou pequenos demais para {option}. Informe-os em outra unidade.</translation>
    </message>
    <message>
        <location filename="../core/fitting/values/transforms.py"/>
        <source>The {kind} transform needs values above 0, and {count} are not. Set {option} to normal-score, which takes any values.</source>
        <translation>A transformação {kind} exige valores acima de 0, e {count} não são. Defina {option} como normal-score, que aceita quaisquer valores.</translation>
    </message>
    <message>
        <location filename="../core/geometry/sphere.py"/>
        <source>Over a large part of the globe, the azimuth in {option} must be 0 or 90. For another direction, reproject the layer.</source>
        <translation>Sobre grande parte do globo, o azimute de {option} deve ser 0 ou 90. Para outra direção, reprojete a camada.</translation>
    </message>
    <message>
        <location filename="../core/io/crs.py"/>
        <source>'{text}' is not a known CRS. Give an EPSG code such as EPSG:4326, or WKT.</source>
        <translation>'{text}' não é um SRC conhecido. Informe um código EPSG como EPSG:4326, ou WKT.</translation>
    </message>
    <message>
        <location filename="../core/io/files.py"/>
        <source>{at} takes points, and this layer holds polygons. For the mean of each, fit a model and give them to predict as {over}.</source>
        <translation>{at} aceita pontos, e esta camada contém polígonos. Para a média de cada um, ajuste um modelo e passe-os a predict com {over}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/archive.py"/>
        <source>{path} has {size:.1f} GiB, and the limit for a table is {limit:g}. Split it, or save it as Parquet.</source>
        <translation>{path} tem {size:.1f} GiB, e o limite para uma tabela é {limit:g}. Divida-o ou salve-o como Parquet.</translation>
    </message>
    <message>
        <location filename="../core/io/read/archive.py"/>
        <source>{path} cannot be read while it is packed. Unpack it first.</source>
        <translation>{path} não pode ser lido enquanto estiver compactado. Descompacte-o antes.</translation>
    </message>
    <message>
        <location filename="../core/io/read/archive.py"/>
        <source>{path} holds no file with data. Check the archive.</source>
        <translation>{path} não contém nenhum arquivo com dados. Verifique o arquivo compactado.</translation>
    </message>
    <message>
        <location filename="../core/io/read/archive.py"/>
        <source>{path} unpacks to more than {limit:g} GiB, or to more than {ratio} times its size. If you trust it, unpack it first, or save its table as CSV.</source>
        <translation>Descompactado, {path} passa de {limit:g} GiB, ou de {ratio} vezes seu tamanho. Se você confia nele, descompacte-o antes ou salve sua tabela como CSV.</translation>
    </message>
    <message>
        <location filename="../core/io/read/folder.py"/>
        <source>These files are earlier results or other inputs, and give no points: {files}.</source>
        <translation>Estes arquivos são resultados anteriores ou outras entradas, e não fornecem pontos: {files}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/folder.py"/>
        <source>Only the folder's {kind} files are read, and none whose name or subfolder starts with _. Left out: {files}. If they hold points, convert or rename them.</source>
        <translation>Só são lidos os arquivos {kind} da pasta, exceto aqueles cujo nome ou subpasta começa com _. Ficam de fora: {files}. Se contiverem pontos, converta-os ou renomeie-os.</translation>
    </message>
    <message>
        <location filename="../core/io/read/formats.py"/>
        <source>{path} cannot be read. Save it as .xlsx or CSV.</source>
        <translation>{path} não pode ser lido. Salve-o como .xlsx ou CSV.</translation>
    </message>
    <message>
        <location filename="../core/io/read/formats.py"/>
        <source>{path} is not a raster that GDAL reads. Give a GeoTIFF, for example.</source>
        <translation>{path} não é um raster que o GDAL leia. Informe um GeoTIFF, por exemplo.</translation>
    </message>
    <message>
        <location filename="../core/io/read/formats.py"/>
        <source>The folder {path} holds no raster. It takes files that end in {suffixes}.</source>
        <translation>A pasta {path} não contém nenhum raster. Ela aceita arquivos que terminam em {suffixes}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/formats.py"/>
        <source>These files of the folder are no covariates: {files}.</source>
        <translation>Estes arquivos da pasta não são covariáveis: {files}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/formats.py"/>
        <source>{path} is not a layer of polygons. Give a GeoPackage or a Shapefile, for example.</source>
        <translation>{path} não é uma camada de polígonos. Informe um GeoPackage ou um Shapefile, por exemplo.</translation>
    </message>
    <message>
        <location filename="../core/io/read/formats.py"/>
        <source>{path} is damaged, or in no format that TaperKrig reads. It reads GeoPackage, Shapefile and GDAL's other vector and raster formats, text tables, .xlsx, Parquet, LAS and LAZ.</source>
        <translation>{path} está danificado, ou em um formato que o TaperKrig não lê. Ele lê GeoPackage, Shapefile e os demais formatos vetoriais e raster do GDAL, tabelas de texto, .xlsx, Parquet, LAS e LAZ.</translation>
    </message>
    <message>
        <location filename="../core/io/read/frame.py"/>
        <source>Expected a path or a GeoDataFrame, but got {kind}.</source>
        <translation>Esperava-se um caminho ou um GeoDataFrame, não {kind}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/columns.py"/>
        <source>{x} and {y} name the same column.</source>
        <translation>{x} e {y} indicam a mesma coluna.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/columns.py"/>
        <source>Several pairs of columns are named like coordinates. Set {x} and {y} to two of: {names}.</source>
        <translation>Vários pares de colunas têm nome de coordenadas. Escolha {x} e {y} entre: {names}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/columns.py"/>
        <source>No columns are named like coordinates. Set {x} and {y} to two of: {names}.</source>
        <translation>Nenhuma coluna tem nome de coordenada. Escolha {x} e {y} entre: {names}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/dialect.py"/>
        <source>{path} is not a text table. Save it as CSV.</source>
        <translation>{path} não é uma tabela de texto. Salve-o como CSV.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/dialect.py"/>
        <source>{path} is not UTF-8; it is read as Western European. If names look wrong, set {option}.</source>
        <translation>{path} não está em UTF-8; é lido como europeu ocidental. Se os nomes parecerem errados, defina {option}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/dialect.py"/>
        <source>{path} is not text in the encoding '{encoding}'. Set {option} to the right one.</source>
        <translation>{path} não é texto na codificação '{encoding}'. Informe a correta em {option}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/header.py"/>
        <source>{path} has no rows.</source>
        <translation>{path} não tem linhas.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/header.py"/>
        <source>{path} has more than {limit:,} columns. Give each point a row of its own.</source>
        <translation>{path} tem mais de {limit:,} colunas. Coloque cada ponto em sua própria linha.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/header.py"/>
        <source>The table starts after line {line}.</source>
        <translation>A tabela começa após a linha {line}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/header.py"/>
        <source>The table has no header, and line {line} speaks of latitude or northing first. Set {x} and {y} to the numbers of their columns, such as 2 and 1.</source>
        <translation>A tabela não tem cabeçalho, e a linha {line} cita primeiro a latitude ou o norte. Informe em {x} e {y} os números de suas colunas, como 2 e 1.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/header.py"/>
        <source>The table has no header: its first columns are taken as x, y and z.</source>
        <translation>A tabela não tem cabeçalho: suas primeiras colunas são tomadas como x, y e z.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/rows.py"/>
        <source>Line {line} starts a second table, with other columns than the first. Put each table in a file or a sheet of its own.</source>
        <translation>Na linha {line} começa uma segunda tabela, com colunas diferentes das da primeira. Coloque cada tabela em seu próprio arquivo ou planilha.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/rows.py"/>
        <source>Passed over as comments, units or the header again: {count} (lines {rows}).</source>
        <translation>Ignoradas por serem comentários, unidades ou o cabeçalho repetido: {count} (linhas {rows}).</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/rows.py"/>
        <source>Some rows start like comments, but hold points, and are used (rows {rows}). Delete them if they should not count.</source>
        <translation>Algumas linhas começam como comentários, mas contêm pontos e são usadas (linhas {rows}). Exclua-as se não devem contar.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/rows.py"/>
        <source>Some rows have fewer cells than the header (rows {rows}). Their last columns are taken as empty.</source>
        <translation>Algumas linhas têm menos células que o cabeçalho (linhas {rows}). Suas últimas colunas são tomadas como vazias.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/rows.py"/>
        <source>Line {line} has {count} cells, but the header has {width}. Give every row one cell a column, and quote cells that hold the separator, such as decimal commas.</source>
        <translation>A linha {line} tem {count} células, mas o cabeçalho tem {width}. Dê a cada linha uma célula por coluna e ponha entre aspas as que contêm o separador, como vírgulas decimais.</translation>
    </message>
    <message>
        <location filename="../core/io/read/guessing/rows.py"/>
        <source>There seem to be two tables side by side: one of {left}, and one of {right}. Their rows need not belong together. Join them into one table, with a row for each measurement and no empty column.</source>
        <translation>Parece haver duas tabelas lado a lado: uma com {left} e outra com {right}. Suas linhas podem não se corresponder. Junte-as em uma só tabela, com uma linha por medição e sem coluna vazia.</translation>
    </message>
    <message>
        <location filename="../core/io/read/layer.py"/>
        <source>{path} does not exist. Check the name and the folder.</source>
        <translation>{path} não existe. Verifique o nome e a pasta.</translation>
    </message>
    <message>
        <location filename="../core/io/read/layer.py"/>
        <source>{path} is empty. Save or download it again.</source>
        <translation>{path} está vazio. Salve-o ou baixe-o novamente.</translation>
    </message>
    <message>
        <location filename="../core/io/read/layer.py"/>
        <source>its format is not recognised</source>
        <translation>seu formato não é reconhecido</translation>
    </message>
    <message>
        <location filename="../core/io/read/layer.py"/>
        <source>Cannot read {path}: {reason}. Check that it is complete and in the format that its extension names.</source>
        <translation>Não é possível ler {path}: {reason}. Verifique se está completo e no formato que a extensão indica.</translation>
    </message>
    <message>
        <location filename="../core/io/read/layer.py"/>
        <source>{path} has no layer with geometries.</source>
        <translation>{path} não tem nenhuma camada com geometrias.</translation>
    </message>
    <message>
        <location filename="../core/io/read/layer.py"/>
        <source>Choose a layer of {path}: write '{path}|layername=NAME', with one of: {names}.</source>
        <translation>Escolha uma camada de {path}: escreva '{path}|layername=NAME', com uma de: {names}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/layer.py"/>
        <source>Choose a layer of {path}: set {option} to one of: {names}.</source>
        <translation>Escolha uma camada de {path}: informe em {option} uma de: {names}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/lidar.py"/>
        <source>it has fewer points than its header says</source>
        <translation>tem menos pontos do que seu cabeçalho indica</translation>
    </message>
    <message>
        <location filename="../core/io/read/lidar.py"/>
        <source>LAS and LAZ files need laspy. Install it with: pip install "laspy[lazrs]"</source>
        <translation>Arquivos LAS e LAZ precisam do laspy. Instale-o com: pip install "laspy[lazrs]"</translation>
    </message>
    <message>
        <location filename="../core/io/read/lidar.py"/>
        <source>The file's CRS is defined in a way that cannot be read. Set {option}.</source>
        <translation>O SRC do arquivo está definido de um modo que não pode ser lido. Defina {option}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/lidar.py"/>
        <source>{count:,} points are flagged as withheld, and so are given no location.</source>
        <translation>{count:,} pontos estão marcados como retidos (withheld), por isso ficam sem localização.</translation>
    </message>
    <message>
        <location filename="../core/io/read/lidar.py"/>
        <source>{count:,} points are classed as noise (7 or 18), and so are given no location. To use them, name their class in {option}.</source>
        <translation>{count:,} pontos estão classificados como ruído (7 ou 18) e por isso ficam sem localização. Para usá-los, indique a classe deles em {option}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/lidar.py"/>
        <source>The points are of the classes {classes}, and all are used. For the ground alone, set {option} to class=2.</source>
        <translation>Os pontos são das classes {classes}, e todos são usados. Para usar só o solo, informe class=2 em {option}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/locations.py"/>
        <source>{x} is '{name}': longitude and latitude seem to be swapped. X must be the longitude and Y the latitude.</source>
        <translation>{x} é '{name}': a longitude e a latitude parecem trocadas. X deve ser a longitude e Y a latitude.</translation>
    </message>
    <message>
        <location filename="../core/io/read/locations.py"/>
        <source>'{x}' and '{y}' are taken as WGS 84 longitude and latitude.</source>
        <translation>'{x}' e '{y}' são tomados como longitude e latitude WGS 84.</translation>
    </message>
    <message>
        <location filename="../core/io/read/locations.py"/>
        <source>'{x}' and '{y}' are out of range for degrees (rows {rows}), so they are taken as planar. If they are projected, set {option}; if they are swapped, correct them.</source>
        <translation>'{x}' e '{y}' estão fora do intervalo dos graus (linhas {rows}), por isso são tomadas como planas. Se forem projetadas, defina {option}; se estiverem trocadas, corrija-as.</translation>
    </message>
    <message>
        <location filename="../core/io/read/locations.py"/>
        <source>'{name}' counts degrees {side}, so its numbers are taken as negative.</source>
        <translation>'{name}' conta graus {side}, por isso seus números são tomados como negativos.</translation>
    </message>
    <message>
        <location filename="../core/io/read/locations.py"/>
        <source>The letter O is taken as west, as in French, Spanish and Portuguese. If it means east, as in German, replace it with E.</source>
        <translation>A letra O é tomada como oeste, como em francês, espanhol e português. Se significa leste, como em alemão, troque-a por E.</translation>
    </message>
    <message>
        <location filename="../core/io/read/locations.py"/>
        <source>By their letters, {count} rows give the latitude first, and are read so.</source>
        <translation>Segundo suas letras, {count} linhas dão primeiro a latitude, e assim são lidas.</translation>
    </message>
    <message>
        <location filename="../core/io/read/locations.py"/>
        <source>Or set {option} to the decimal mark.</source>
        <translation>Ou informe o separador decimal em {option}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/raster.py"/>
        <source>{path} holds no grid. Save it as GeoTIFF.</source>
        <translation>{path} não contém nenhuma grade. Salve-o como GeoTIFF.</translation>
    </message>
    <message>
        <location filename="../core/io/read/raster.py"/>
        <source>{count} of the raster's {total} cells have a value; they are the points.</source>
        <translation>{count} das {total} células do raster têm valor; elas são os pontos.</translation>
    </message>
    <message>
        <location filename="../core/io/read/raster.py"/>
        <source>The raster does not say where it lies, so its columns and rows are taken as the coordinates. Georeference it, or save its points as a table.</source>
        <translation>O raster não indica onde fica, por isso suas colunas e linhas são tomadas como coordenadas. Georreferencie-o ou salve seus pontos como tabela.</translation>
    </message>
    <message>
        <location filename="../core/io/read/raster.py"/>
        <source>{names} lie on different grids. Save each as a GeoTIFF of its own.</source>
        <translation>{names} estão em grades diferentes. Salve cada um em seu próprio GeoTIFF.</translation>
    </message>
    <message>
        <location filename="../core/io/read/raster.py"/>
        <source>{path} holds stations, profiles or tracks, not a grid. Save them as a table with a row for each measurement.</source>
        <translation>{path} contém estações, perfis ou trajetos, não uma grade. Salve-os como tabela com uma linha por medição.</translation>
    </message>
    <message>
        <location filename="../core/io/read/table.py"/>
        <source>The table has no header, and column 1 is a counter or a label, not a coordinate. Set {x} and {y} to the numbers of their columns, such as 2 and 3, and name the field by its number too. The first row is: {row}.</source>
        <translation>A tabela não tem cabeçalho, e a coluna 1 é um contador ou um rótulo, não uma coordenada. Informe em {x} e {y} os números de suas colunas, como 2 e 3, e indique também o campo pelo número. A primeira linha é: {row}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/table.py"/>
        <source>Several columns are named '{name}'. Rename all but one.</source>
        <translation>Várias colunas se chamam '{name}'. Renomeie todas menos uma.</translation>
    </message>
    <message>
        <location filename="../core/io/read/table.py"/>
        <source>The table marks its survey lines. To level them, set {option} to {name}.</source>
        <translation>A tabela marca suas linhas de levantamento. Para nivelá-las, informe {name} em {option}.</translation>
    </message>
    <message>
        <location filename="../core/io/read/table.py"/>
        <source>Some rows are a total or a mean of the rows above them, and so have no location (rows {rows}).</source>
        <translation>Algumas linhas são um total ou uma média das linhas acima, por isso não têm localização (linhas {rows}).</translation>
    </message>
    <message>
        <location filename="../core/io/read/text_table.py"/>
        <source>Line {line} opens a quotation mark that runs into the rows below. Close or remove it.</source>
        <translation>A linha {line} abre aspas que se estendem às linhas seguintes. Feche-as ou remova-as.</translation>
    </message>
    <message>
        <location filename="../core/io/read/vector.py"/>
        <source>Skipped {count:,} of {total:,} entries, which are not GeoJSON features. Give each the type Feature.</source>
        <translation>Foram ignoradas {count:,} de {total:,} entradas, que não são feições GeoJSON. Dê a cada uma o tipo Feature.</translation>
    </message>
    <message>
        <location filename="../core/io/read/vector.py"/>
        <source>{path} is missing. A Shapefile needs its .shp, .shx and .dbf files in one folder.</source>
        <translation>Falta {path}. Um Shapefile precisa de seus arquivos .shp, .shx e .dbf na mesma pasta.</translation>
    </message>
    <message>
        <location filename="../core/io/read/vector.py"/>
        <source>Reading {path}, GDAL says: {text}</source>
        <translation>Ao ler {path}, o GDAL informa: {text}</translation>
    </message>
    <message>
        <location filename="../core/io/write/table.py"/>
        <source>The output is a table: name it .csv or .gpkg.</source>
        <translation>A saída é uma tabela: use a extensão .csv ou .gpkg.</translation>
    </message>
    <message>
        <location filename="../core/io/write/table.py"/>
        <source>{path} is open in another program. Close it there first.</source>
        <translation>{path} está aberto em outro programa. Feche-o primeiro.</translation>
    </message>
    <message>
        <location filename="../core/io/write/table.py"/>
        <source>{path} already has a layer '{name}'. Set {layer} to another name, or {overwrite} to replace that layer.</source>
        <translation>{path} já tem uma camada '{name}'. Informe outro nome em {layer}, ou use {overwrite} para substituí-la.</translation>
    </message>
    <message>
        <location filename="../core/jobs/diagnostics.py"/>
        <source>The plot is a drawing or a web page: name it .svg or .html.</source>
        <translation>O gráfico é um desenho ou uma página web: use a extensão .svg ou .html.</translation>
    </message>
    <message>
        <location filename="../core/jobs/diagnostics.py"/>
        <source>To krige with this model, set {settings}</source>
        <translation>Para fazer a krigagem com este modelo, defina {settings}</translation>
    </message>
    <message>
        <location filename="../core/jobs/diagnostics.py"/>
        <source>Variogram: {field}</source>
        <translation>Variograma: {field}</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/bands.py"/>
        <source>The raster of {name} has no band '{band}'. Set {option} to the number or the name of one of: {bands}.</source>
        <translation>O raster de {name} não tem a banda '{band}'. Informe em {option} o número ou o nome de uma destas: {bands}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/bands.py"/>
        <source>The raster of {name} has several bands ({bands}), and the first is used. To choose, set {option} to {name}=2, for example.</source>
        <translation>O raster de {name} tem várias bandas ({bands}), e a primeira é usada. Para escolher, informe por exemplo {name}=2 em {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/bands.py"/>
        <source>The raster of {name} has several bands ({bands}), and they do not say which value of '{field}' each is for. Give each band that value as its description. To use one band throughout, set {option} to {name}=1, for example.</source>
        <translation>O raster de {name} tem várias bandas ({bands}), que não indicam a que valor de '{field}' cada uma corresponde. Ponha esse valor como descrição de cada banda. Para usar sempre a mesma banda, defina {option} como {name}=1, por exemplo.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/bands.py"/>
        <source>The raster of {name} has no band for '{field}' = {values}: its bands run from {first} to {last}. Add those bands, or leave those values out.</source>
        <translation>O raster de {name} não tem banda para '{field}' = {values}: suas bandas vão de {first} a {last}. Acrescente essas bandas ou deixe esses valores de fora.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/classes.py"/>
        <source>Classes that differ only in letter case are taken as one: {names}.</source>
        <translation>As classes que só diferem em maiúsculas e minúsculas são tomadas como uma: {names}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/classes.py"/>
        <source>'{name}' has {count:,} different entries, such as '{text}'. A map takes at most {most} classes, and this is probably an identifier or an amount. Choose another {option}, or group the classes.</source>
        <translation>'{name}' tem {count:,} entradas diferentes, como '{text}'. Um mapa aceita no máximo {most} classes, e isto é provavelmente um identificador ou uma quantidade. Escolha outro {option}, ou agrupe as classes.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/classes.py"/>
        <source>'{name}' holds only the whole numbers {codes}, in patches. They are kriged as amounts. If they are codes for classes, set {option}.</source>
        <translation>'{name}' contém apenas os inteiros {codes}, em manchas. Eles são krigados como quantidades. Se forem códigos de classes, ative {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>The layer has {count:,} points; the limit is {limit:,}. Split it into regions.</source>
        <translation>A camada tem {count:,} pontos; o limite é {limit:,}. Divida-a em regiões.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>The raster has {count:,} cells; the limit is {limit:,}. Clip it, or make it coarser.</source>
        <translation>O raster tem {count:,} células; o limite é {limit:,}. Recorte-o ou reduza sua resolução.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>The covariate {name} has no value at any point. Leave it out.</source>
        <translation>A covariável {name} não tem valor em nenhum ponto. Retire-a.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>{count} points lack a covariate, such as '{name}' (rows {rows}). They are used, and what they lack is estimated from their other covariates.</source>
        <translation>Falta uma covariável a {count} pontos, como '{name}' (linhas {rows}). Eles são usados, e o que lhes falta é estimado a partir das suas outras covariáveis.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>'{name}' holds text that is not a date, such as '{text}' (rows {rows}). Correct it if those points should count.</source>
        <translation>'{name}' contém texto que não é uma data, como '{text}' (linhas {rows}). Corrija-o se esses pontos devem contar.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>'{name}' holds text that is not a number, such as '{text}' (rows {rows}). Replace it with numbers if those points should count.</source>
        <translation>'{name}' contém texto que não é número, como '{text}' (linhas {rows}). Substitua-o por números se esses pontos devem contar.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>'{text}' does not say how low a value is, and without those points the map is too high around them. Write the detection limit in their place, such as &lt;0.5.</source>
        <translation>'{text}' não diz quão baixo é um valor, e sem esses pontos o mapa fica alto demais ao redor deles. Escreva no lugar o limite de detecção, como &lt;0.5.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>Skipped {count} of {total} points: {reason} (rows {rows}).</source>
        <translation>Foram ignorados {count} de {total} pontos: {reason} (linhas {rows}).</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>no location</source>
        <translation>sem localização</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>they lie at 0, 0, as without a GPS fix</source>
        <translation>estão em 0, 0, como quando o GPS está sem sinal</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>not detected, with no limit given</source>
        <translation>não detectado, sem limite informado</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>no value in '{name}'</source>
        <translation>sem valor em '{name}'</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>the value is {option}</source>
        <translation>o valor consta em {option}</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>the measurement error is missing or negative</source>
        <translation>o erro de medição está ausente ou é negativo</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>None of the {count} points has both a location and a number in '{name}'. Check the coordinates, and that {option} names a numeric field.</source>
        <translation>Nenhum dos {count} pontos tem ao mesmo tempo localização e um número em '{name}'. Verifique as coordenadas e se {option} é um campo numérico.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>There are no points. Check the layer and any filter or selection.</source>
        <translation>Não há pontos. Verifique a camada e qualquer filtro ou seleção.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>{option} gives {count:,} tracks for {points:,} points. It takes two or more, with several points on each. Choose the field that names each point's line, pass or instrument.</source>
        <translation>{option} dá {count:,} trajetos para {points:,} pontos. São precisos dois ou mais, com vários pontos em cada um. Escolha o campo que nomeia a linha, a passada ou o instrumento de cada ponto.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/cleaning.py"/>
        <source>{count} points have no {option} (rows {rows}). They are taken as one more track.</source>
        <translation>{count} pontos não têm {option} (linhas {rows}). São tomados como mais um trajeto.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>The model has no covariate {name}. Its covariates are: {names}.</source>
        <translation>O modelo não tem a covariável {name}. Suas covariáveis são: {names}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>The raster of the covariate {name} has no value at any point. Check its CRS and extent.</source>
        <translation>O raster da covariável {name} não tem valor em nenhum ponto. Verifique seu SRC e sua extensão.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>The model needs the covariate {name} at every cell. Give its raster in {option}, or predict at points that have that field.</source>
        <translation>O modelo precisa da covariável {name} em cada célula. Forneça seu raster em {option}, ou faça a predição em pontos que tenham esse campo.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>The classes of {name} at the points ({points}) match none of its raster's ({raster}). Give the field the raster's codes, or take the classes from the raster alone with {option}.</source>
        <translation>As classes de {name} nos pontos ({points}) não coincidem com nenhuma de seu raster ({raster}). Coloque no campo os códigos do raster, ou tome as classes só do raster com {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>Only {share:.0%} of the points have the class of {name} that its raster has there. Check that both use the same codes: {points} at the points, and {raster} in the raster.</source>
        <translation>Só {share:.0%} dos pontos têm a classe de {name} que seu raster tem ali. Verifique se ambos usam os mesmos códigos: {points} nos pontos e {raster} no raster.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>The covariate {name} reaches {value:g} at the targets, but lies between {low:g} and {high:g} at the points. Check its unit and its nodata value.</source>
        <translation>A covariável {name} chega a {value:g} nos alvos, mas fica entre {low:g} e {high:g} nos pontos. Verifique sua unidade e seu valor sem dados.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>The targets have no field '{name}', which the model needs as a covariate. Add it, or give a raster in {option}.</source>
        <translation>Os alvos não têm o campo '{name}', de que o modelo precisa como covariável. Adicione-o, ou forneça um raster em {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>The targets have no field '{name}', which the model needs. Add it, or set {option}.</source>
        <translation>Os alvos não têm o campo '{name}', de que o modelo precisa. Adicione-o, ou defina {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/covariates.py"/>
        <source>{count} targets have no value in '{name}', and so no prediction (rows {rows}).</source>
        <translation>{count} alvos não têm valor em '{name}' e, portanto, não têm predição (linhas {rows}).</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/dates.py"/>
        <source>'{name}' has years of two digits, as in {text}, so neither their century nor their place in the date is sure. Write its dates like 2024-01-31.</source>
        <translation>'{name}' tem anos de dois dígitos, como em {text}, então nem o século nem a posição deles na data são certos. Escreva as datas como 2024-01-31.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/dates.py"/>
        <source>'{name}' names a time zone by letters, as in {text}, which can stand for several. Give its offset instead, as in 2024-01-31T12:00+01:00.</source>
        <translation>'{name}' indica um fuso horário por letras, como em {text}, que podem designar vários. Informe o deslocamento, como em 2024-01-31T12:00+01:00.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/dates.py"/>
        <source>'{name}' mixes times that have a time zone ({zoned}) and times that have none ({plain}). Give all of them a zone, or none.</source>
        <translation>'{name}' mistura horários com fuso ({zoned}) e horários sem fuso ({plain}). Dê um fuso a todos, ou a nenhum.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/dates.py"/>
        <source>'{name}' has some dates with the day first ({day}) and some with the month first ({month}). Write its dates like 2024-01-31.</source>
        <translation>'{name}' tem datas com o dia primeiro ({day}) e outras com o mês primeiro ({month}). Escreva as datas como 2024-01-31.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/dates.py"/>
        <source>In '{name}', {text} can be read with the day first or with the month first, and no other date tells which. Write its dates like 2024-01-31.</source>
        <translation>Em '{name}', {text} pode ser lido com o dia primeiro ou com o mês primeiro, e nenhuma outra data esclarece. Escreva as datas como 2024-01-31.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/fields.py"/>
        <source>No {option} is set, so '{name}' is taken.</source>
        <translation>{option} não foi informado, por isso '{name}' é usado.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/fields.py"/>
        <source>Set {option} to one of: {fields}.</source>
        <translation>Escolha {option} entre: {fields}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/fields.py"/>
        <source>The points have no attributes. Add a field with the measurements.</source>
        <translation>Os pontos não têm atributos. Adicione um campo com as medições.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/fields.py"/>
        <source>'{names}' only names or numbers the rows, so it is not mapped unasked. Add a field with the measurements, or set {option} to one of: {fields}.</source>
        <translation>'{names}' apenas nomeia ou numera as linhas, por isso não é mapeado sem que se peça. Adicione um campo com as medições, ou escolha {option} entre: {fields}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/netcdf.py"/>
        <source>The variable is no map: its dimensions are {names}. Save it with the latitude and the longitude, or y and x, as its last two.</source>
        <translation>A variável não é um mapa: suas dimensões são {names}. Salve-a com a latitude e a longitude, ou y e x, como as duas últimas.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/netcdf.py"/>
        <source>The values of '{x}' or '{y}' are not in order, so the cells form no grid. Sort the file along both.</source>
        <translation>Os valores de '{x}' ou de '{y}' não estão em ordem, por isso as células não formam uma grade. Ordene o arquivo pelos dois.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/netcdf.py"/>
        <source>Its rows or columns are unevenly spaced, which the results cannot be. Set {cell_size} and {extent} instead.</source>
        <translation>Suas linhas ou colunas têm espaçamento desigual, o que os resultados não podem ter. Defina {cell_size} e {extent} em vez disso.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/netcdf.py"/>
        <source>The raster's rows and columns are curved. Warp it to a regular grid first, as gdalwarp does.</source>
        <translation>As linhas e colunas do raster são curvas. Reprojete-o antes para uma grade regular, como faz o gdalwarp.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/numbers.py"/>
        <source>'{name}' mixes decimal points ({point}) and decimal commas ({comma}). Write all its numbers one way.</source>
        <translation>'{name}' mistura pontos decimais ({point}) e vírgulas decimais ({comma}). Escreva todos os números da mesma forma.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/numbers.py"/>
        <source>In '{name}', the separator of {text} may mark decimals or thousands. Store the column as plain numbers.</source>
        <translation>Em '{name}', o separador de {text} pode indicar decimais ou milhares. Salve a coluna como números simples.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/other_layers.py"/>
        <source>{option} works on a plane, and these points reach over 500 km from their centre. Save them in a projected CRS, or krige a smaller area.</source>
        <translation>{option} funciona em um plano, e estes pontos chegam a mais de 500 km do seu centro. Salve-os em um SRC projetado, ou interpole uma área menor.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/other_layers.py"/>
        <source>Every point lies on a line of {option}. Check that it is the right layer.</source>
        <translation>Todos os pontos ficam sobre uma linha de {option}. Verifique se é a camada certa.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/other_layers.py"/>
        <source>they lie outside {option}</source>
        <translation>ficam fora de {option}</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/other_layers.py"/>
        <source>they lie on a line of {option}, so their side is unknown; move them to it</source>
        <translation>ficam sobre uma linha de {option}, por isso o seu lado é desconhecido; mova-os para ele</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/other_layers.py"/>
        <source>{count} points lie just outside {option}, by under {length}. They count at the nearest place inside (rows {rows}).</source>
        <translation>{count} pontos ficam logo fora de {option}, a menos de {length}. Eles contam no lugar interior mais próximo (linhas {rows}).</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/other_layers.py"/>
        <source>Separate areas of {option} that hold no point, and are left blank: {count}. Sample them, or join them to the rest.</source>
        <translation>Áreas separadas de {option} sem nenhum ponto, que ficam em branco: {count}. Amostre-as, ou ligue-as ao resto.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/other_layers.py"/>
        <source>Areas that {option} closes off, and that hold no point: {count}. The map there has only what crosses the barriers, and a larger standard deviation.</source>
        <translation>Áreas que {option} fecha e que não têm nenhum ponto: {count}. Ali o mapa só tem o que cruza as barreiras, e um desvio padrão maior.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/other_layers.py"/>
        <source>No point has both a location and a number in the secondary variable '{name}'. Choose another field, or leave it out.</source>
        <translation>Nenhum ponto tem ao mesmo tempo uma localização e um número na variável secundária '{name}'. Escolha outro campo, ou retire-a.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/qualifiers.py"/>
        <source>'{marks}' marks values that were not detected, but seems to belong to another field. If it is for '{name}', set {option} to {marks}.</source>
        <translation>'{marks}' assinala valores não detectados, mas parece referir-se a outro campo. Se for de '{name}', defina {option} como {marks}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/qualifiers.py"/>
        <source>{count:,} values of '{name}' are taken as limits, by {fields}.</source>
        <translation>{count:,} valores de '{name}' são tomados como limites, segundo {fields}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/qualifiers.py"/>
        <source>'{name}' holds {marks}, and none of those is known to mean 'not detected'. If one does, replace it with U or &lt;.</source>
        <translation>'{name}' contém {marks}, e nenhuma dessas marcas é conhecida como “não detectado”. Se alguma significar isso, substitua-a por U ou &lt;.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/rasters.py"/>
        <source>The raster of {name} holds {code}, which looks like a code for no data, but is used as a value. To leave those cells out, set {option} to {code}.</source>
        <translation>O raster de {name} contém {code}, que parece um código de sem dados, mas é usado como valor. Para ignorar essas células, informe {code} em {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/rasters.py"/>
        <source>No cell of the raster has a value. Check its no-data value.</source>
        <translation>Nenhuma célula do raster tem valor. Verifique seu valor sem dados.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/reading.py"/>
        <source>Set {option} to a model, or to its file.</source>
        <translation>Indique em {option} um modelo, ou o seu arquivo.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/reading.py"/>
        <source>{option} is {length:,.6g} {unit}, but neighbouring points are about {spacing:,.6g} {unit} apart, so the map may be flat between them. Check the number and its unit.</source>
        <translation>{option} é {length:,.6g} {unit}, mas os pontos vizinhos distam cerca de {spacing:,.6g} {unit}, por isso o mapa pode ficar plano entre eles. Verifique o número e sua unidade.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/reading.py"/>
        <source>{option} is {value}, but the points have no CRS, so the unit of their coordinates is unknown. Give a bare number in that unit, or give the points a CRS.</source>
        <translation>{option} é {value}, mas os pontos não têm SRC, então a unidade das suas coordenadas é desconhecida. Informe só um número, expresso nessa unidade, ou atribua um SRC aos pontos.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/selection.py"/>
        <source>{option} keeps {count:,} of {total:,} rows.</source>
        <translation>{option} mantém {count:,} de {total:,} linhas.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/selection.py"/>
        <source>No row is left with {name}={value}. Set {option} to one of its values: {values}.</source>
        <translation>Não resta nenhuma linha com {name}={value}. Informe em {option} um de seus valores: {values}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/stacks.py"/>
        <source>Two rasters or bands are called {name}. Rename one, or take it from {option}.</source>
        <translation>Dois rasters ou bandas se chamam {name}. Renomeie um, ou retire-o de {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/stacks.py"/>
        <source>The raster {raster} has the values of the covariate {name}, and is taken for it.</source>
        <translation>O raster {raster} tem os valores da covariável {name}, e é tomado por ela.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The CRS is in degrees, but the coordinates look like metres or feet. They are taken as planar, with no CRS: set {option} to the right one.</source>
        <translation>O SRC está em graus, mas as coordenadas parecem metros ou pés. Elas são tomadas como planas, sem SRC: informe o correto em {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The points have no CRS, so their coordinates are taken as planar. Set {option} if they have one.</source>
        <translation>Os pontos não têm SRC, então suas coordenadas são tomadas como planas. Defina {option} se tiverem um.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The CRS is projected, but the coordinates look like degrees. If they are longitudes and latitudes, set {option} to EPSG:4326.</source>
        <translation>O SRC é projetado, mas as coordenadas parecem graus. Se forem longitudes e latitudes, defina {option} como EPSG:4326.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>Latitudes go beyond 90 degrees (rows {rows}): longitude and latitude seem to be swapped. X must be the longitude and Y the latitude.</source>
        <translation>Há latitudes além de 90 graus (linhas {rows}): a longitude e a latitude parecem trocadas. X deve ser a longitude e Y a latitude.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The CRS is in degrees, but {x:.8g}, {y:.8g} is no longitude and latitude (rows {rows}). Correct those rows or, if they are metres or feet, set {option} to the projected CRS.</source>
        <translation>O SRC está em graus, mas {x:.8g}, {y:.8g} não é uma longitude e uma latitude (linhas {rows}). Corrija essas linhas ou, se forem metros ou pés, informe o SRC projetado em {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The points, around {place}, lie far outside the area of their CRS, and inside it when X and Y are swapped. X must be the easting or longitude: swap the two columns, or correct {option}.</source>
        <translation>Os pontos, em torno de {place}, ficam muito fora da área de seu SRC, e dentro dela se X e Y forem trocados. X deve ser o leste ou a longitude: troque as duas colunas ou corrija {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The points, around {place}, lie far outside the area of their CRS. Check the unit of the coordinates, and {option}.</source>
        <translation>Os pontos, em torno de {place}, ficam muito fora da área de seu SRC. Verifique a unidade das coordenadas e {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The value {code} may be a code for no data (rows {rows}), so it is used only if its neighbours bear it out. Set {option} to {code} to skip it.</source>
        <translation>O valor {code} pode ser um código de sem dados (linhas {rows}), por isso só é usado se os vizinhos o confirmarem. Informe {code} em {option} para ignorá-lo.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The value {code} looks like a code for no data (rows {rows}), so it is given no weight. Set {nodata} to {code} to skip it, or {outliers} to keep if it is a measurement.</source>
        <translation>O valor {code} parece um código de sem dados (linhas {rows}), por isso não recebe peso. Informe {code} em {nodata} para ignorá-lo, ou defina {outliers} como keep se for uma medição.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The value {code} looks like a code for no data (rows {rows}), but is used as a measurement. To skip it, set {option} to {code}.</source>
        <translation>O valor {code} parece um código de sem dados (linhas {rows}), mas é usado como medição. Para ignorá-lo, informe {code} em {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>Some points lie very far from all the others (rows {rows}). Check their coordinates, or set {option}.</source>
        <translation>Alguns pontos estão muito longe de todos os outros (linhas {rows}). Verifique suas coordenadas ou defina {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>In '{name}', some values lie very far from all the others, such as {value} (rows {rows}). Check them.</source>
        <translation>Em '{name}', alguns valores estão muito longe de todos os outros, como {value} (linhas {rows}). Verifique-os.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>{places:,} locations each have about {each} differing values, which the map takes for noise.</source>
        <translation>{places:,} locais têm, cada um, cerca de {each} valores diferentes, que o mapa toma por ruído.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>If they are of different dates, depths or substances, map each by itself.</source>
        <translation>Se forem de datas, profundidades ou substâncias diferentes, mapeie cada uma separadamente.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>The field '{name}' tells them apart. Choose rows with {where} {name}={example} or, if all measure one thing, set {track} to {name} for a map of their mean.</source>
        <translation>O campo '{name}' os distingue. Escolha linhas com {where} {name}={example} ou, se todas medem a mesma coisa, informe {name} em {track} para um mapa de sua média.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/suspects.py"/>
        <source>For a map at each date or depth, set {time} or {z}.</source>
        <translation>Para um mapa em cada data ou profundidade, defina {time} ou {z}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>The times in '{name}' are converted to UTC.</source>
        <translation>Os horários de '{name}' são convertidos para UTC.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>The numbers in '{name}' are taken as dates: {number:.0f} is {date}.</source>
        <translation>Os números de '{name}' são tomados como datas: {number:.0f} é {date}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>dates, such as 2024-01-31</source>
        <translation>datas, como 2024-01-31</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>numbers</source>
        <translation>números</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>'{name}' holds {text}, but the model's '{field}' holds {wanted}. Give the same kind.</source>
        <translation>'{name}' contém {text}, mas o campo '{field}' do modelo contém {wanted}. Forneça valores do mesmo tipo.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>The model needs {option}: one value, or one for each location.</source>
        <translation>O modelo precisa de {option}: um valor, ou um por local.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>Every point has {value} in '{name}', so nothing shows how the values change with it. Leave out {option}.</source>
        <translation>Todos os pontos têm {value} em '{name}', então nada mostra como os valores mudam com esse campo. Omita {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>{value} lies far beyond the data, whose '{name}' runs from {low} to {high}. The result there is little more than each place's mean. Check the value and its unit.</source>
        <translation>{value} está muito além dos dados, cujo '{name}' vai de {low} a {high}. O resultado ali é pouco mais que a média de cada lugar. Verifique o valor e sua unidade.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>The results after {high}, where the data end, are a forecast. The figures on the model's quality do not cover it: judge it by the standard deviation.</source>
        <translation>Os resultados após {high}, onde os dados terminam, são uma previsão. Os números sobre a qualidade do modelo não a cobrem: julgue-a pelo desvio padrão.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>numbers, or dates such as 2024-01-31 or 2024-01-31T12:00</source>
        <translation>números, ou datas como 2024-01-31 ou 2024-01-31T12:00</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>'{name}' holds {text}, and {option} takes {wanted}. Choose another field, or correct this one.</source>
        <translation>'{name}' contém {text}, e {option} aceita {wanted}. Escolha outro campo, ou corrija este.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/third_axis.py"/>
        <source>nothing</source>
        <translation>apenas células vazias</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>{option}: {message}</source>
        <translation>{option}: {message}</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>Reading {count:,} files as one layer, from {first} to {last}. Their rows are numbered on from one file to the next.</source>
        <translation>Lendo {count:,} arquivos como uma só camada, de {first} a {last}. A numeração das linhas continua de um arquivo para o seguinte.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>Its CRS is {name}, but that of {first} is {other}. Bring all the files to one CRS.</source>
        <translation>Seu SRC é {name}, mas o de {first} é {other}. Converta todos os arquivos para um mesmo SRC.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>The CRS '{name}' is neither projected nor in degrees. Reproject the layer, or correct {option}.</source>
        <translation>O SRC '{name}' não é projetado nem está em graus. Reprojete a camada ou corrija {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>The layer says its CRS is {own}; it is taken as {given}, without reprojecting.</source>
        <translation>A camada declara o SRC {own}; ele é tomado como {given}, sem reprojetar.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>Of the points and {what}, only one has a CRS. Their coordinates are taken to be in the same one.</source>
        <translation>Entre os pontos e {what}, só um tem SRC. Supõe-se que suas coordenadas estejam no mesmo.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>There is no way from the CRS of {what} to that of the points. Save both in one CRS.</source>
        <translation>Não há transformação do SRC de {what} para o dos pontos. Salve ambos em um mesmo SRC.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>{option} ({box}) misses the points ({data}). Check the CRS of both, and that X and Y are not swapped.</source>
        <translation>{option} ({box}) não abrange os pontos ({data}). Verifique o SRC de ambos e se X e Y não estão trocados.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>{option} cannot be brought to the raster's CRS. Check its own CRS, or clip it to the region of the points.</source>
        <translation>Não é possível levar {option} ao SRC do raster. Verifique seu SRC ou recorte-a para a região dos pontos.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>{option} holds no polygons and no closed lines. Give a polygon layer, or close the outline.</source>
        <translation>{option} não contém polígonos nem linhas fechadas. Informe uma camada de polígonos ou feche o contorno.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>{option} holds no lines and no polygons. Give a layer of those, or a table that has them as WKT.</source>
        <translation>{option} não contém linhas nem polígonos. Informe uma camada que os contenha, ou uma tabela que os tenha em WKT.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>{count} features have no geometry that can be read, and are left out.</source>
        <translation>{count} feições não têm uma geometria legível, e ficam de fora.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>Some lines do not close, and are left out. Check the outline for gaps.</source>
        <translation>Algumas linhas não se fecham e são ignoradas. Verifique se o contorno tem falhas.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>The layer holds {kind} geometries, but kriging needs points. Convert them first, for example to centroids.</source>
        <translation>A camada contém geometrias {kind}, mas a krigagem precisa de pontos. Converta-as antes, por exemplo em centroides.</translation>
    </message>
    <message>
        <location filename="../core/jobs/inputs/wording.py"/>
        <source>The name {path} is not in UTF-8, which GDAL needs. Rename the file or its folder.</source>
        <translation>O nome {path} não está em UTF-8, como o GDAL exige. Renomeie o arquivo ou a pasta.</translation>
    </message>
    <message>
        <location filename="../core/jobs/names.py"/>
        <source>There is no field '{wanted}'. Set {option} to one of: {fields}.</source>
        <translation>Não existe o campo '{wanted}'. Escolha {option} entre: {fields}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/names.py"/>
        <source>The targets' field '{name}' is written as '{free}'.</source>
        <translation>O campo '{name}' dos alvos é gravado como '{free}'.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/averages.py"/>
        <source>{count} polygons have no mean: they have no area on the map, or a covariate is missing in part of them (rows {rows}).</source>
        <translation>{count} polígonos não têm média: não têm área no mapa, ou falta uma covariável em parte deles (linhas {rows}).</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/companions.py"/>
        <source>The report is a web page: name it .html.</source>
        <translation>O relatório é uma página web: use a extensão .html.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/companions.py"/>
        <source>The output is a model, not a map or a table: name it {name}.</source>
        <translation>A saída é um modelo, não um mapa nem uma tabela: dê a ela o nome {name}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/destinations.py"/>
        <source>Set {option} to the raster to write.</source>
        <translation>Informe em {option} o raster a gravar.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/destinations.py"/>
        <source>Rasters are written as GeoTIFF or NetCDF: name {path} .tif or .nc.</source>
        <translation>Os rasters são gravados em GeoTIFF ou NetCDF: dê a {path} a extensão .tif ou .nc.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/destinations.py"/>
        <source>Or set {at} to predict at points.</source>
        <translation>Ou defina {at} para predizer em pontos.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>{path} is an input. Choose another output name.</source>
        <translation>{path} é uma entrada. Escolha outro nome de saída.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>Two outputs are named {path}. Give each its own name.</source>
        <translation>Duas saídas se chamam {path}. Dê a cada uma seu próprio nome.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>{path} is a folder or a device. Name a file.</source>
        <translation>{path} é uma pasta ou um dispositivo. Informe um arquivo.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>Set {option} to the file to write.</source>
        <translation>Indique em {option} o arquivo a gravar.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>Wrote {paths}.</source>
        <translation>Gravado: {paths}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>Cannot write {paths}: {reason}. Check that the disk has room, that you may write to the folder and that no other program has the file open.</source>
        <translation>Não é possível gravar {paths}: {reason}. Verifique se há espaço no disco, se você pode gravar na pasta e se nenhum outro programa está com o arquivo aberto.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>the file could not be written in full</source>
        <translation>o arquivo não pôde ser gravado por inteiro</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>The folder {folder} does not exist. Create it first.</source>
        <translation>A pasta {folder} não existe. Crie-a primeiro.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>{path} exists. Choose another name, or set {option} to replace it.</source>
        <translation>{path} já existe. Escolha outro nome ou use {option} para substituí-lo.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>{path} is read-only. Change that in its properties, or choose another name.</source>
        <translation>{path} é somente leitura. Mude isso nas propriedades do arquivo ou escolha outro nome.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>The outputs could not be replaced, and earlier files could not be put back. Close the programs that use them, and move them back from {paths}.</source>
        <translation>Não foi possível substituir as saídas nem devolver os arquivos anteriores ao lugar. Feche os programas que os usam e recupere-os de {paths}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/drafts.py"/>
        <source>Cannot replace {path}: it is open in another program or as a layer in QGIS, or it is not yours. Close it or remove the layer, or choose another name.</source>
        <translation>Não é possível substituir {path}: ele está aberto em outro programa ou como camada no QGIS, ou não é seu. Feche-o ou remova a camada, ou escolha outro nome.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/maps.py"/>
        <source>A raster would have {count:,} bands; the limit is {limit:,}. Give fewer values in {option}.</source>
        <translation>Um raster teria {count:,} bandas; o limite é {limit:,}. Forneça menos valores em {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/maps.py"/>
        <source>{name}: prediction</source>
        <translation>{name}: predição</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/maps.py"/>
        <source>{name}: standard deviation</source>
        <translation>{name}: desvio padrão</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/maps.py"/>
        <source>{name}: likeliest class</source>
        <translation>{name}: classe mais provável</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/maps.py"/>
        <source>{name}: chance that it is wrong</source>
        <translation>{name}: probabilidade de estar errada</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/maps.py"/>
        <source>No cell of the raster can be predicted. Check that the covariate rasters cover it.</source>
        <translation>Nenhuma célula do raster pode ser predita. Verifique se os rasters das covariáveis o cobrem.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/maps.py"/>
        <source>Every cell of the raster would be blank. Check {mask}, or raise {distance}.</source>
        <translation>Todas as células do raster ficariam vazias. Verifique {mask} ou aumente {distance}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/netcdf.py"/>
        <source>The grid is rotated, and NetCDF cannot hold that. Name {path} .tif, or take another grid with {option}.</source>
        <translation>A grade está rotacionada, e o NetCDF não comporta isso. Dê a {path} a extensão .tif ou use outra grade com {option}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>The points have no CRS, so they cannot be brought to {output_crs}. Set {crs} when you krige or fit them.</source>
        <translation>Os pontos não têm SRC, então não podem ser reprojetados para {output_crs}. Defina {crs} ao fazer a krigagem ou o ajuste.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>No one UTM zone suits these points, so the raster stays in degrees, and its cells are {size} from north to south. Set {option} for a projected raster.</source>
        <translation>Nenhuma zona UTM serve para todos estes pontos, então o raster fica em graus e suas células medem {size} de norte a sul. Defina {option} para obter um raster projetado.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>The points are in degrees and the cell size is a length, so the raster is in {name} ({code}). Set {option} for another CRS.</source>
        <translation>Os pontos estão em graus e o tamanho da célula é um comprimento, então o raster fica em {name} ({code}). Defina {option} para usar outro SRC.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>Cells more than {margin} outside the outline of the points are left blank.</source>
        <translation>As células a mais de {margin} para fora do contorno dos pontos ficam vazias.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>The points lie outside the area that {output_crs} can show. Choose another, or check the CRS of the points.</source>
        <translation>Os pontos estão fora da área que {output_crs} pode representar. Escolha outro ou verifique o SRC dos pontos.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>{option} is {box}; it must be XMIN YMIN XMAX YMAX, each minimum below its maximum.</source>
        <translation>{option} é {box}; deve ser XMIN YMIN XMAX YMAX, com cada mínimo menor que seu máximo.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>{option} ({box}) lies outside the raster ({raster}). Check its CRS.</source>
        <translation>{option} ({box}) fica fora do raster ({raster}). Verifique seu SRC.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>The raster would have {columns:.6g} x {rows:.6g} cells; the limit is {cells:,} in all and {side:,} a side. Set {cell_size} to {size:g} or more, or a smaller {extent}.</source>
        <translation>O raster teria {columns:.6g} x {rows:.6g} células; o limite é {cells:,} no total e {side:,} por lado. Defina {cell_size} como {size:g} ou mais, ou reduza {extent}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>degrees</source>
        <translation>graus</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>Raster: {width} x {height} cells of {across:.6g} x {down:.6g} {unit}.</source>
        <translation>Raster: {width} x {height} células de {across:.6g} x {down:.6g} {unit}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/planning.py"/>
        <source>One cell covers most of the area. {option} is in {unit}: set a smaller one.</source>
        <translation>Uma só célula cobre quase toda a área. {option} está em {unit}: defina um valor menor.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/results.py"/>
        <source>{option} has no point with a location.</source>
        <translation>{option}: nenhum ponto tem localização.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/results.py"/>
        <source>{count} targets have no location, and so no prediction (rows {rows}).</source>
        <translation>{count} alvos não têm localização e, portanto, nem predição (linhas {rows}).</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/results.py"/>
        <source>The targets ({box}) all lie outside the points ({data}). Check the CRS of both, and that X and Y are not swapped.</source>
        <translation>Todos os alvos ({box}) ficam fora dos pontos ({data}). Verifique o SRC de ambos e se X e Y não estão trocados.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/results.py"/>
        <source>{count} targets have no prediction: they lie outside the polygons that the model is kriged within, or in one that holds no point.</source>
        <translation>{count} alvos não têm predição: ficam fora dos polígonos dentro dos quais o modelo é krigado, ou em um sem nenhum ponto.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/results.py"/>
        <source>{count} targets have no prediction: a covariate is missing there, or is of a class that no measured point has.</source>
        <translation>{count} alvos não têm predição: falta ali uma covariável, ou sua classe não é a de nenhum ponto medido.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/slices.py"/>
        <source>The results are for {values}. Set {option} for others.</source>
        <translation>Os resultados correspondem a {values}. Defina {option} para obter outros.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/slices.py"/>
        <source>numbers, or START/END/STEP, as in 0/30/5</source>
        <translation>números, ou INÍCIO/FIM/PASSO, como 0/30/5</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/slices.py"/>
        <source>dates such as 2024-01-31 or 2024-01-31T12:00, or START/END/STEP, with a step such as 30min, 6h, 1d, 2w, 1mo or 1y</source>
        <translation>datas como 2024-01-31 ou 2024-01-31T12:00, ou INÍCIO/FIM/PASSO, com um passo como 30min, 6h, 1d, 2w, 1mo ou 1y</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/slices.py"/>
        <source>{option} asks for {count:,.0f} values; the limit is {limit:,}. Take a longer step.</source>
        <translation>{option} pede {count:,.0f} valores; o limite é {limit:,}. Use um passo maior.</translation>
    </message>
    <message>
        <location filename="../core/jobs/outputs/slices.py"/>
        <source>{option} is taken as three values. For a start, an end and a step, write {range}.</source>
        <translation>{option} é tomado como três valores. Para um início, um fim e um passo, escreva {range}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/parts/job.py"/>
        <source>{option} needs all the points at once, so this process reads every file.</source>
        <translation>{option} precisa de todos os pontos de uma vez, por isso este processo lê todos os arquivos.</translation>
    </message>
    <message>
        <location filename="../core/jobs/parts/job.py"/>
        <source>The covariance is fitted to an overview of {count:,} points. The map uses all {total:,}.</source>
        <translation>A covariância é ajustada a uma visão geral de {count:,} pontos. O mapa usa todos os {total:,}.</translation>
    </message>
    <message>
        <location filename="../core/jobs/parts/layer.py"/>
        <source>{count:,} values are contradicted by their neighbours, or are codes for no data (rows {rows}).</source>
        <translation>{count:,} valores são contraditos pelos vizinhos, ou são códigos de sem dados (linhas {rows}).</translation>
    </message>
    <message>
        <location filename="../core/jobs/parts/store.py"/>
        <source>A worker cannot reach {folder}. Every worker must find the inputs and the output's folder at the same paths, on a shared disk.</source>
        <translation>Um nó de cálculo não consegue acessar {folder}. Cada nó deve encontrar as entradas e a pasta de saída nos mesmos caminhos, em um disco compartilhado.</translation>
    </message>
    <message>
        <location filename="../core/jobs/parts/survey.py"/>
        <source>Its field is '{name}', but that of {first} is '{other}'. Give all the files the same fields.</source>
        <translation>Seu campo é “{name}”, mas o de {first} é “{other}”. Dê a todos os arquivos os mesmos campos.</translation>
    </message>
    <message>
        <location filename="../core/jobs/parts/survey.py"/>
        <source>{count:,} more files have such warnings ({files}). In all the files, {skipped:,} points were skipped.</source>
        <translation>Outros {count:,} arquivos têm avisos assim ({files}). Em todos os arquivos, {skipped:,} pontos foram ignorados.</translation>
    </message>
    <message>
        <location filename="../core/jobs/parts/survey.py"/>
        <source>Skipped {count:,} of {total:,} points, which lie outside {within} or on a line of {barriers}.</source>
        <translation>Foram ignorados {count:,} de {total:,} pontos, que estão fora de {within} ou sobre uma linha de {barriers}.</translation>
    </message>
    <message>
        <location filename="../core/messages.py"/>
        <source>{shown} and {count} more</source>
        <translation>{shown} e mais {count}</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>A model has either {time} or {z}. Leave one of them out, and choose one of its values with {where}.</source>
        <translation>Um modelo tem {time} ou {z}. Omita um dos dois, e escolha um de seus valores com {where}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} has no effect when {cause} is {value}. Leave it out, or change {cause}.</source>
        <translation>{option} não tem efeito quando {cause} é {value}. Omita esta opção ou altere {cause}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} is for rasters; leave it out with {at}.</source>
        <translation>{option} é para rasters; omita-o com {at}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>With {at} the components are columns: give {option} without a file.</source>
        <translation>Com {at}, os componentes são colunas: forneça {option} sem arquivo.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>For a raster, set both {values} and the file to write, {file}.</source>
        <translation>Para um raster, indique tanto {values} quanto o arquivo a gravar, {file}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{like} already sets the grid. Leave out {cell_size} and {extent}.</source>
        <translation>{like} já define a grade. Omita {cell_size} e {extent}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>Set {option} to the table to write.</source>
        <translation>Indique em {option} a tabela a gravar.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>Set both {x} and {y}, or neither.</source>
        <translation>Defina tanto {x} quanto {y}, ou nenhum.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{name} cannot explain itself. Take it out of {option}.</source>
        <translation>{name} não pode explicar a si mesmo. Retire-o de {option}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{name} is in both {first} and {second}. Keep it as a covariate if it is known wherever you predict, and otherwise as a secondary variable.</source>
        <translation>{name} está tanto em {first} quanto em {second}. Mantenha-a como covariável se for conhecida em todos os lugares da predição, e senão como variável secundária.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{name} holds the values. Set {option} to another field.</source>
        <translation>{name} contém os valores. Escolha outro campo para {option}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{name} holds the values. Set {option} to the field that names each point's line, pass or instrument.</source>
        <translation>{name} contém os valores. Informe em {option} o campo que nomeia a linha, a passada ou o instrumento de cada ponto.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} is for a field of classes, and this one holds amounts. Leave it out, or fit with {classes}.</source>
        <translation>{option} é para um campo de classes, e este contém quantidades. Retire essa opção, ou ajuste com {classes}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} is for amounts, and this field holds classes. Leave it out.</source>
        <translation>{option} é para quantidades, e este campo contém classes. Retire essa opção.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} names {name}, which is not a covariate. Add it as one.</source>
        <translation>{option} cita {name}, que não é uma covariável. Adicione-a como tal.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} names {name}, which has no raster in {rasters}. Add it there.</source>
        <translation>{option} cita {name}, que não tem raster em {rasters}. Adicione-o ali.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} needs a model that was fitted with {kind}. Leave it out, or fit the model again.</source>
        <translation>{option} precisa de um modelo ajustado com {kind}. Omita essa opção, ou ajuste o modelo novamente.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} needs {at}.</source>
        <translation>{option} precisa de {at}.</translation>
    </message>
    <message>
        <location filename="../core/options/combinations.py"/>
        <source>{option} cannot be combined with {cause}. Leave one of them out.</source>
        <translation>{option} não pode ser combinado com {cause}. Retire um dos dois.</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>the name of a file</source>
        <translation>o nome de um arquivo</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>a whole number</source>
        <translation>um número inteiro</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>a number, alone or with one of the units {units}</source>
        <translation>um número, sozinho ou com uma das unidades {units}</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>a number</source>
        <translation>um número</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>of the form {form}</source>
        <translation>da forma {form}</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>names, each with its raster's file</source>
        <translation>nomes, cada um com o arquivo do seu raster</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>Two rasters in {option} have one name. Give each its own.</source>
        <translation>Dois rasters em {option} têm o mesmo nome. Dê a cada um o seu.</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>a layer and the name of its field</source>
        <translation>uma camada e o nome do seu campo</translation>
    </message>
    <message>
        <location filename="../core/options/declaration.py"/>
        <source>{option} is {value}; it must be {wanted}.</source>
        <translation>{option} é {value}; deve ser {wanted}.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>a number above 0</source>
        <translation>um número maior que 0</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>0 or more</source>
        <translation>0 ou mais</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Lasso and EM</source>
        <translation>Lasso e EM</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Tapering only</source>
        <translation>Somente atenuação</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Low rank</source>
        <translation>Posto baixo</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Spherical</source>
        <translation>Esférico</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>None</source>
        <translation>Nenhuma</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Logarithm</source>
        <translation>Logaritmo</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Normal score</source>
        <translation>Escores normais</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Constant</source>
        <translation>Constante</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Quadratic</source>
        <translation>Quadrática</translation>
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
        <translation>Partições aleatórias</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Spatial blocks</source>
        <translation>Blocos espaciais</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The same seed gives the same result.</source>
        <translation>A mesma semente dá o mesmo resultado.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Random seed</source>
        <translation>Semente aleatória</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Validation scheme</source>
        <translation>Esquema de validação</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>How many parts the points are split into.</source>
        <translation>Em quantas partes os pontos são divididos.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Folds</source>
        <translation>Partições</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>2 or more</source>
        <translation>2 ou mais</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>input</source>
        <translation>entrada</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A file saved by Fit a model, or by the taperkrig command.</source>
        <translation>Um arquivo salvo por Ajustar um modelo, ou pelo comando taperkrig.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The measurements, in any CRS. Of lines, such as contours, the vertices are taken.</source>
        <translation>As medições, em qualquer SRC. De linhas, como curvas de nível, são usados os vértices.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Numbers, which may be limits such as &lt;0.5, or the names of classes. Points without a value are skipped and counted. It may be left out if the layer has only one field, or only one beside ids. The geometry's Z counts as a field.</source>
        <translation>Números, que podem ser limites como &lt;0.5, ou nomes de classes. Os pontos sem valor são ignorados e contados. Pode ser omitido se a camada tiver só um campo, ou só um além dos identificadores. O Z da geometria conta como um campo.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Field to krige</source>
        <translation>Campo a interpolar</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Map the likeliest class and the probability of each, as of soil types or land cover. A field of words is taken as classes anyway.</source>
        <translation>Mapear a classe mais provável e a probabilidade de cada uma, como em tipos de solo ou cobertura da terra. Um campo de palavras é sempre tomado como classes.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The field holds codes of classes</source>
        <translation>O campo contém códigos de classes</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Use only the rows with this value, such as analyte=zinc. A row must match every field that is named, in any of the values given for it.</source>
        <translation>Usar só as linhas com este valor, como analito=zinco. Uma linha deve ter, em cada campo citado, algum dos valores informados.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Rows to use</source>
        <translation>Linhas a usar</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The field that marks values as not detected, with U, &lt; or the like. If not set, it is found by its name.</source>
        <translation>O campo que assinala os valores não detectados, com U, &lt; ou algo parecido. Se não for definido, é encontrado pelo nome.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Qualifier field</source>
        <translation>Campo de qualificador</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The field with the limit of the values that were not detected and have no number. If not set, it is found by its name.</source>
        <translation>O campo com o limite dos valores não detectados que não têm número. Se não for definido, é encontrado pelo nome.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Detection limit field</source>
        <translation>Campo de limite de detecção</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The layer or sheet, if there are several.</source>
        <translation>A camada ou a planilha, se houver várias.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A table's easting or longitude. If not set, it is found by its name.</source>
        <translation>A coordenada leste ou a longitude de uma tabela. Se não for indicada, é encontrada pelo nome.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A table's northing or latitude.</source>
        <translation>A coordenada norte ou a latitude de uma tabela.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Codes such as -9999 that mean no data, in the field or a covariate.</source>
        <translation>Códigos como -9999 que significam sem dados, no campo ou em uma covariável.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>No-data values</source>
        <translation>Valores sem dados</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>For a layer whose CRS is missing or wrong. The coordinates are not reprojected.</source>
        <translation>Para uma camada cujo SRC está ausente ou errado. As coordenadas não são reprojetadas.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>True CRS of the points</source>
        <translation>SRC real dos pontos</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The decimal mark, '.' or ',', of a table that can be read both ways.</source>
        <translation>O separador decimal, '.' ou ',', de uma tabela que pode ser lida das duas formas.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>'.' or ','</source>
        <translation>'.' ou ','</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The encoding of a text table or Shapefile, such as cp1250.</source>
        <translation>A codificação de uma tabela de texto ou de um Shapefile, como cp1250.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>covariates, errors and tracks</source>
        <translation>covariáveis, erros e trajetos</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Fields that help explain the values. They must also be known wherever you predict.</source>
        <translation>Campos que ajudam a explicar os valores. Eles também devem ser conhecidos onde você fizer a predição.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Covariate fields</source>
        <translation>Campos de covariáveis</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Covariates as rasters, in any CRS and resolution.</source>
        <translation>Covariáveis em raster, em qualquer SRC e resolução.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Covariate rasters</source>
        <translation>Rasters de covariáveis</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Rasters of which every band is a covariate, in any mix of grids and CRSs. Each is called by its description, or else by its raster.</source>
        <translation>Rasters em que cada banda é uma covariável, em qualquer mistura de grades e SRCs. Cada uma leva o nome da sua descrição ou, senão, do seu raster.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Covariate stack</source>
        <translation>Pilha de covariáveis</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The band of a covariate's raster, by its name or number, such as elevation=2. If not set, the band that has the covariate's name.</source>
        <translation>A banda do raster de uma covariável, pelo nome ou número, como altitude=2. Se não for informada, a banda que tem o nome da covariável.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Covariate bands</source>
        <translation>Bandas de covariáveis</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The names of covariates whose numbers are classes.</source>
        <translation>Os nomes das covariáveis cujos números são classes.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Categorical covariates</source>
        <translation>Covariáveis categóricas</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The standard deviation of each measurement.</source>
        <translation>O desvio padrão de cada medição.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Measurement error field</source>
        <translation>Campo do erro de medição</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The survey line, harvester pass or instrument of each point. Each gets an offset and a slow drift, which stay out of the map.</source>
        <translation>A linha de levantamento, a passada da colhedora ou o instrumento de cada ponto. Cada um recebe um deslocamento e uma deriva lenta, que ficam fora do mapa.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Track field</source>
        <translation>Campo de trajeto</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>secondary variables</source>
        <translation>variáveis secundárias</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Other measurements that go with the values, for cokriging. Rows that have only these count too, and nothing is needed where you predict.</source>
        <translation>Outras medições ligadas aos valores, para a cokrigagem. As linhas que só têm estas também contam, e nada é necessário onde se prediz.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Secondary fields</source>
        <translation>Campos secundários</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A secondary variable from other points, such as a sensor's readings, in any CRS.</source>
        <translation>Uma variável secundária de outros pontos, como as leituras de um sensor, em qualquer SRC.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Secondary layer</source>
        <translation>Camada secundária</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>barriers</source>
        <translation>barreiras</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Polygons, such as a lake, in any CRS. Values are related by paths inside them, and cells outside are left blank.</source>
        <translation>Polígonos, como um lago, em qualquer SRC. Os valores se relacionam por caminhos internos, e as células de fora ficam em branco.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Krige within</source>
        <translation>Krigar dentro de</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The polygons' layer, if there are several.</source>
        <translation>A camada dos polígonos, se houver várias.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Lines or polygons, such as faults, in any CRS. Values are related by paths that go round them.</source>
        <translation>Linhas ou polígonos, como falhas, em qualquer SRC. Os valores se relacionam por caminhos que os contornam.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Barriers</source>
        <translation>Barreiras</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>time or depth</source>
        <translation>tempo ou profundidade</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Dates, dates with times, or numbers. Values that are near in time then inform each other too.</source>
        <translation>Datas, datas com horário, ou números. Os valores próximos no tempo passam então a informar uns aos outros.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Time field</source>
        <translation>Campo de tempo</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Heights or depths, in any unit. The geometry's Z counts as a field.</source>
        <translation>Alturas ou profundidades, em qualquer unidade. O Z da geometria conta como um campo.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Height or depth field</source>
        <translation>Campo de altura ou profundidade</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Values such as 2024-06-01 or 2024-06-01T12:00, or START/END/STEP, such as 2024-06-01/2024-06-30/1d. If not set, those of the targets, or else a few that span the data.</source>
        <translation>Valores como 2024-06-01 ou 2024-06-01T12:00, ou INÍCIO/FIM/PASSO, como 2024-06-01/2024-06-30/1d. Se não for definido, os dos alvos, ou então alguns que abrangem os dados.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Times to predict at</source>
        <translation>Momentos a predizer</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Values, or START/END/STEP, such as 0/30/5. If not set, those of the targets, or else a few that span the data.</source>
        <translation>Valores, ou INÍCIO/FIM/PASSO, como 0/30/5. Se não for definido, os dos alvos, ou então alguns que abrangem os dados.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Heights or depths to predict at</source>
        <translation>Alturas ou profundidades a predizer</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>output</source>
        <translation>saída</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The prediction: a GeoTIFF or a NetCDF file (.nc), or a .csv or .gpkg table if there are targets.</source>
        <translation>A predição: um GeoTIFF ou um arquivo NetCDF (.nc), ou uma tabela .csv ou .gpkg se houver alvos.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The model file, such as zinc.tkm.</source>
        <translation>O arquivo do modelo, como zinc.tkm.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The residual points, as a .csv or .gpkg table.</source>
        <translation>Os pontos de resíduos, em tabela .csv ou .gpkg.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A self-contained HTML file.</source>
        <translation>Um arquivo HTML autônomo.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The lags, as a .csv or .gpkg table.</source>
        <translation>As classes de distância, como tabela .csv ou .gpkg.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The GeoTIFF of the standard deviation or, for classes, of the chance that the likeliest one is wrong.</source>
        <translation>O GeoTIFF do desvio padrão ou, para classes, da probabilidade de a mais provável estar errada.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>For classes: a GeoTIFF with a band for the probability of each.</source>
        <translation>Para classes: um GeoTIFF com uma banda para a probabilidade de cada uma.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Also write a report on the map, as a self-contained HTML file.</source>
        <translation>Gravar também um relatório sobre o mapa, como arquivo HTML autônomo.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Also save the model, for risk maps and other results without a new fit.</source>
        <translation>Salvar também o modelo, para mapas de risco e outros resultados sem um novo ajuste.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The plot, as an .svg or .html file.</source>
        <translation>O gráfico, como arquivo .svg ou .html.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The layer to write in a GeoPackage. If not set, the file's name.</source>
        <translation>A camada a gravar em um GeoPackage. Se não for indicada, o nome do arquivo.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Give the standard deviation of the surface, not that of a new measurement.</source>
        <translation>Dar o desvio padrão da superfície, não o de uma nova medição.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Leave noise out of the standard deviation</source>
        <translation>Excluir o ruído do desvio padrão</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>At a point's own location, give the value measured there.</source>
        <translation>Na localização de um ponto, dar o valor medido ali.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Honour the data exactly</source>
        <translation>Respeitar os dados exatamente</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Predict each cell's mean, in place of the value at its centre.</source>
        <translation>Predizer a média de cada célula, em vez do valor em seu centro.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Average over each cell</source>
        <translation>Tirar a média sobre cada célula</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Replace existing outputs.</source>
        <translation>Substituir as saídas existentes.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Print the result as JSON.</source>
        <translation>Exibir o resultado em JSON.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>targets, in place of a grid</source>
        <translation>alvos, em vez de uma grade</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Where to predict, in any CRS.</source>
        <translation>Onde predizer, em qualquer SRC.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Target points</source>
        <translation>Pontos-alvo</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The targets' CRS. If not set, their own, or else that of the points.</source>
        <translation>O SRC dos alvos. Se não for indicado, o deles ou, na falta, o dos pontos.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The areas to average over, in any CRS.</source>
        <translation>As áreas sobre as quais tirar a média, em qualquer SRC.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Polygons</source>
        <translation>Polígonos</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>risk, components and simulation</source>
        <translation>risco, componentes e simulação</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Give the probability of exceeding each of these limits, which are in the units of the field.</source>
        <translation>Dá a probabilidade de exceder cada um destes limites, expressos nas unidades do campo.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Thresholds</source>
        <translation>Limiares</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A GeoTIFF with a band for each threshold.</source>
        <translation>Um GeoTIFF com uma banda por limiar.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>One or more probabilities between 0 and 1, such as 0.05 0.95.</source>
        <translation>Uma ou mais probabilidades entre 0 e 1, como 0.05 0.95.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Quantiles</source>
        <translation>Quantis</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>between 0 and 1, such as 0.9</source>
        <translation>entre 0 e 1, como 0.9</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A GeoTIFF with a band for each quantile.</source>
        <translation>Um GeoTIFF com uma banda por quantil.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Split the prediction into trend, medium scale and small scale. For a grid, name the GeoTIFF; for targets, give no file.</source>
        <translation>Decompõe a predição em tendência, escala média e escala pequena. Para uma grade, indique o GeoTIFF; para alvos, não indique arquivo.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>How many surfaces to draw.</source>
        <translation>Quantas superfícies gerar.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Realisations</source>
        <translation>Realizações</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>from 1 to 500; for more, run again with another seed</source>
        <translation>de 1 a 500; para obter mais, execute de novo com outra semente</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A GeoTIFF with a band for each realisation.</source>
        <translation>Um GeoTIFF com uma banda por realização.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>grid</source>
        <translation>grade</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>If not set, it is chosen from the spacing of the points.</source>
        <translation>Se não for informado, é escolhido a partir do espaçamento dos pontos.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Cell size</source>
        <translation>Tamanho da célula</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>What the raster covers. If not set, the mask or the points.</source>
        <translation>O que o raster cobre. Se não for indicado, a máscara ou os pontos.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Extent</source>
        <translation>Extensão</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Cells outside these polygons or closed lines are left blank.</source>
        <translation>As células fora destes polígonos ou linhas fechadas ficam vazias.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Mask</source>
        <translation>Máscara</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Leave blank what lies outside the outline of the points, with a margin. Gaps inside the outline are filled.</source>
        <translation>Deixar vazio o que fica fora do contorno dos pontos, com uma margem. As lacunas dentro do contorno são preenchidas.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Clip to the outline of the points</source>
        <translation>Recortar pelo contorno dos pontos</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>If not set, that of the points, or their UTM zone if they are in degrees and the cell size has a unit.</source>
        <translation>Se não for informado, o dos pontos, ou a sua zona UTM se estiverem em graus e o tamanho da célula tiver unidade.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>CRS of the rasters</source>
        <translation>SRC dos rasters</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The results take this raster's grid and CRS, in place of a cell size and an extent.</source>
        <translation>Os resultados usam a grade e o SRC deste raster, em vez de um tamanho de célula e uma extensão.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Template raster</source>
        <translation>Raster de referência</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Cells this far from every point are left blank. In CRS units, or metres for longitude and latitude.</source>
        <translation>As células a esta distância de todos os pontos ficam vazias. Em unidades do SRC, ou metros para longitude e latitude.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Maximum distance</source>
        <translation>Distância máxima</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>model: what is not set is found from the data</source>
        <translation>modelo: o que não for indicado é obtido dos dados</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>For skewed values. Automatic takes one only if it predicts clearly better. The results are in the units of the field.</source>
        <translation>Para valores assimétricos. Automático só adota uma se ela prediz claramente melhor. Os resultados ficam nas unidades do campo.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Transform</source>
        <translation>Transformação</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The lowest and the highest possible value, such as 0 100. Either may be none. If not set, values that crowd toward 0 are kept from going below it.</source>
        <translation>O menor e o maior valor possível, como 0 100. Qualquer um pode ser none. Se não for informado, valores que se concentram perto de 0 são impedidos de ficar abaixo dele.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Bounds</source>
        <translation>Cotas</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>a lower and then a higher number, either of which may be none</source>
        <translation>um número menor e depois um maior, podendo qualquer um ser none</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>What to do with a lone value that its neighbours contradict. Automatic allows that it is an error or a small real feature, and is uncertain near it. Drop takes it for an error. Keep uses every value as it is.</source>
        <translation>O que fazer com um valor isolado que os vizinhos contradizem. Automático admite que é um erro ou uma pequena feição real, e fica incerto perto dele. Descartar o toma como erro. Manter usa cada valor como está.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Keep</source>
        <translation>Manter (keep)</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Drop</source>
        <translation>Descartar (drop)</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Automatic lets the effects curve and interact, and shrinks those that the data do not support. Linear gives classical kriging with external drift.</source>
        <translation>Automático deixa os efeitos se curvarem e interagirem, e reduz os que os dados não sustentam. Linear dá a krigagem clássica com deriva externa.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Effect of the covariates</source>
        <translation>Efeito das covariáveis</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The value along the outline of the polygons that are kriged within, such as 0 for a lake's depth.</source>
        <translation>O valor ao longo do contorno dos polígonos dentro dos quais se kriga, como 0 para a profundidade de um lago.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Value at the shore</source>
        <translation>Valor na margem</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Automatic suits most data. The others are those of Romary and Desassis.</source>
        <translation>Automático serve para a maioria dos dados. Os outros são os de Romary e Desassis.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The large-scale drift of the values.</source>
        <translation>A deriva geral dos valores.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Trend</source>
        <translation>Tendência</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Selected from the data</source>
        <translation>Escolhida a partir dos dados</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The function that ends the small-scale covariance.</source>
        <translation>A função que anula a covariância de curta distância além do seu alcance.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Taper</source>
        <translation>Atenuação (taper)</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Where the small-scale covariance ends. In CRS units, or metres for longitude and latitude.</source>
        <translation>Onde termina a covariância de curta distância. Em unidades do SRC, ou metros para longitude e latitude.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Taper range</source>
        <translation>Alcance de atenuação</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>How many levels the multiresolution basis has.</source>
        <translation>Quantos níveis tem a base multirresolução.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Levels</source>
        <translation>Níveis</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The shape of the variogram.</source>
        <translation>A forma do variograma.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Covariance model</source>
        <translation>Modelo de covariância</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Along the major axis. In CRS units, or metres for longitude and latitude.</source>
        <translation>No eixo maior. Em unidades do SRC, ou metros para longitude e latitude.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Range</source>
        <translation>Alcance</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The variance of the surface, without the nugget.</source>
        <translation>A variância da superfície, sem o efeito pepita.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Partial sill</source>
        <translation>Patamar parcial</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The variance of the noise.</source>
        <translation>A variância do ruído.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Nugget</source>
        <translation>Efeito pepita</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Of the Matérn covariance.</source>
        <translation>Da covariância de Matérn.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Smoothness</source>
        <translation>Suavidade</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>a number above 0, and at most 20</source>
        <translation>um número maior que 0, e no máximo 20</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The major axis in degrees clockwise from north, and the major range over the minor one.</source>
        <translation>O eixo maior em graus no sentido horário a partir do norte, e o alcance maior dividido pelo menor.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Anisotropy ratio</source>
        <translation>Razão de anisotropia</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>an azimuth in degrees and a ratio of 1 or more</source>
        <translation>um azimute em graus e uma razão de 1 ou mais</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Used by the low-rank method only.</source>
        <translation>Usada apenas pelo método de posto baixo.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Low-rank basis</source>
        <translation>Base de posto baixo</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Bisquare</source>
        <translation>Biquadrado</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The shapes of the functions that the lasso selects from.</source>
        <translation>As formas das funções entre as quais o lasso escolhe.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Dictionary kernels</source>
        <translation>Núcleos do dicionário</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The ranges of those functions.</source>
        <translation>Os alcances dessas funções.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Dictionary ranges</source>
        <translation>Alcances do dicionário</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>variogram</source>
        <translation>variograma</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>For skewed values. The variogram is that of the transformed values.</source>
        <translation>Para valores assimétricos. O variograma é o dos valores transformados.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>It is fitted by least squares, with any covariates, and taken off.</source>
        <translation>É ajustada por mínimos quadrados, com as covariáveis que houver, e removida.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>If not set, a third of the diagonal of the points' extent. In CRS units, or metres for longitude and latitude.</source>
        <translation>Se não for informada, um terço da diagonal da extensão dos pontos. Em unidades do SRC, ou metros para longitude e latitude.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Longest lag</source>
        <translation>Distância máxima dos pares</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>How many classes of distance there are, all of one width.</source>
        <translation>Quantas classes de distância há, todas da mesma largura.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Lags</source>
        <translation>Classes de distância</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>from 3 to 1000</source>
        <translation>de 3 a 1000</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>How many directions to show apart, beside all of them together.</source>
        <translation>Quantas direções mostrar em separado, além de todas juntas.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Directions</source>
        <translation>Direções</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>from 1 to 8</source>
        <translation>de 1 a 8</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The model to fit. If not set, the one that fits best.</source>
        <translation>O modelo a ajustar. Se não for informado, o que melhor se ajusta.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>comparison</source>
        <translation>comparação</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>If none is chosen, all are compared.</source>
        <translation>Se nenhum for escolhido, todos são comparados.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Spatial blocks test prediction in gaps.</source>
        <translation>Os blocos espaciais testam a predição nas lacunas.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>validation</source>
        <translation>validação</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Map distances tell how good the whole map is: each point is predicted from as far away as a cell is. Spatial blocks test prediction in gaps. Folds and blocks fit the model again each time, so they take longer.</source>
        <translation>As distâncias do mapa indicam a qualidade do mapa inteiro: cada ponto é predito de tão longe quanto uma célula. Os blocos espaciais testam a predição nas lacunas. As partições e os blocos ajustam o modelo de novo a cada vez, por isso demoram mais.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Leave one out</source>
        <translation>Deixar um de fora</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Map distances</source>
        <translation>Distâncias do mapa</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>running</source>
        <translation>execução</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>If not set, every core is used.</source>
        <translation>Se não for definido, todos os núcleos são usados.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Threads</source>
        <translation>Threads</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>The memory that the job may use, in GiB. With less it works in smaller parts, and it is refused if even those do not fit. If not set, all that the machine or its container has, free or not.</source>
        <translation>A memória que a tarefa pode usar, em GiB. Com menos, ela trabalha em partes menores, e é recusada se nem essas couberem. Se não for indicada, toda a da máquina ou do seu contêiner, livre ou não.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Memory budget (GiB)</source>
        <translation>Limite de memória (GiB)</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Share the work with the Dask cluster at this address.</source>
        <translation>Dividir o trabalho com o cluster Dask neste endereço.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>A Dask client, whose cluster shares the work.</source>
        <translation>Um cliente Dask, cujo cluster divide o trabalho.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Called with the share of the work that is done, from 0 to 1.</source>
        <translation>Chamada com a fração concluída do trabalho, de 0 a 1.</translation>
    </message>
    <message>
        <location filename="../core/options/table.py"/>
        <source>Print only warnings and errors.</source>
        <translation>Exibir apenas avisos e erros.</translation>
    </message>
    <message>
        <location filename="../core/runtime/executor.py"/>
        <source>The Dask cluster stopped before the job was done. Check that its scheduler runs and that its workers have enough memory, then try again.</source>
        <translation>O cluster Dask parou antes do fim do trabalho. Verifique se o escalonador está ativo e se os nós têm memória suficiente e tente de novo.</translation>
    </message>
    <message>
        <location filename="../core/runtime/helper.py"/>
        <source>A worker process stopped, most likely for lack of memory. Set {memory} to what is free, or {threads} to 1.</source>
        <translation>Um processo de cálculo parou, provavelmente por falta de memória. Ajuste {memory} à memória livre, ou {threads} para 1.</translation>
    </message>
    <message>
        <location filename="../core/runtime/memory.py"/>
        <source>Kriging {count} points needs about {needed} GiB of memory, and {allowed} GiB are available. Raise {option}, close other programs or use a larger machine.</source>
        <translation>A krigagem de {count} pontos precisa de cerca de {needed} GiB de memória, e há {allowed} GiB disponíveis. Aumente {option}, feche outros programas ou use uma máquina maior.</translation>
    </message>
    <message>
        <location filename="../core/runtime/optional.py"/>
        <source>To get it, run: {command}</source>
        <translation>Para obtê-lo, execute: {command}</translation>
    </message>
    <message>
        <location filename="../core/runtime/optional.py"/>
        <source>To get it, open the OSGeo4W Shell from the Start menu, run this, and restart QGIS: {command}</source>
        <translation>Para obtê-lo, abra o OSGeo4W Shell no menu Iniciar, execute isto e reinicie o QGIS: {command}</translation>
    </message>
    <message>
        <location filename="../core/runtime/optional.py"/>
        <source>Install it with your system's package manager, and restart QGIS.</source>
        <translation>Instale-o com o gerenciador de pacotes do seu sistema e reinicie o QGIS.</translation>
    </message>
    <message>
        <location filename="../core/runtime/optional.py"/>
        <source>To get it, run this in a terminal, and restart QGIS: {command}</source>
        <translation>Para obtê-lo, execute isto em um terminal e reinicie o QGIS: {command}</translation>
    </message>
    <message>
        <location filename="../core/runtime/optional.py"/>
        <source>This needs the Python package {package}, which is missing or does not load. {advice}</source>
        <translation>É preciso o pacote Python {package}, que está ausente ou não carrega. {advice}</translation>
    </message>
    <message>
        <location filename="../core/solver/posterior.py"/>
        <source>The taper's range holds about {count} points, too many for a layer of this size. Shorten {option} or leave it out.</source>
        <translation>O alcance de atenuação abrange cerca de {count} pontos, demais para uma camada deste tamanho. Reduza {option} ou deixe sem definir.</translation>
    </message>
    <message>
        <location filename="../core/solver/system.py"/>
        <source>The kriging system cannot be solved with this covariance. Set {nugget} above 0, or choose a rougher covariance.</source>
        <translation>O sistema de krigagem não pode ser resolvido com esta covariância. Dê a {nugget} um valor maior que 0, ou escolha uma covariância menos suave.</translation>
    </message>
    <message>
        <location filename="../core/solver/system.py"/>
        <source>The kriging system did not converge: near some points the map is off by {misfit:.2g} times the values' standard deviation, and it may be more between them. Set {nugget} above 0, or choose a rougher covariance.</source>
        <translation>O sistema de krigagem não convergiu: perto de alguns pontos o mapa se desvia {misfit:.2g} vezes o desvio padrão dos valores, e talvez mais entre eles. Dê a {nugget} um valor maior que 0, ou escolha uma covariância menos suave.</translation>
    </message>
    <message>
        <location filename="../core/storage/reader.py"/>
        <source>Cannot read the model {path}: {reason}. Check the name and the folder.</source>
        <translation>Não é possível ler o modelo {path}: {reason}. Verifique o nome e a pasta.</translation>
    </message>
    <message>
        <location filename="../core/storage/reader.py"/>
        <source>{path} is damaged or was edited, or is not a TaperKrig model. Copy it again, or fit the points to make a model.</source>
        <translation>{path} está danificado ou foi editado, ou não é um modelo do TaperKrig. Copie-o de novo, ou ajuste os pontos para criar um modelo.</translation>
    </message>
    <message>
        <location filename="../core/storage/reader.py"/>
        <source>{path} is a model of format {found}, and this TaperKrig reads up to {known}. Upgrade TaperKrig, or fit the model again.</source>
        <translation>{path} é um modelo de formato {found}, e este TaperKrig lê até o {known}. Atualize o TaperKrig, ou ajuste o modelo de novo.</translation>
    </message>
    <message>
        <location filename="../plugin/algorithm.py"/>
        <source>Give at least one number in {option}.</source>
        <translation>Forneça ao menos um número em {option}.</translation>
    </message>
    <message>
        <location filename="../plugin/algorithm.py"/>
        <source>Kriging</source>
        <translation>Krigagem</translation>
    </message>
    <message>
        <location filename="../plugin/algorithm.py"/>
        <source>Saved models</source>
        <translation>Modelos salvos</translation>
    </message>
    <message>
        <location filename="../plugin/algorithm.py"/>
        <source>Risk and simulation</source>
        <translation>Risco e simulação</translation>
    </message>
    <message>
        <location filename="../plugin/algorithm.py"/>
        <source>kriging, interpolation, geostatistics, variogram, uncertainty</source>
        <translation>krigagem, interpolação, geoestatística, variograma, incerteza</translation>
    </message>
    <message>
        <location filename="../plugin/algorithm.py"/>
        <source>Cancelled. Nothing was written.</source>
        <translation>Cancelado. Nada foi gravado.</translation>
    </message>
    <message>
        <location filename="../plugin/algorithm.py"/>
        <source>QGIS ran out of memory. Close other programs, or set a memory budget.</source>
        <translation>O QGIS ficou sem memória. Feche outros programas ou defina um limite de memória.</translation>
    </message>
    <message>
        <location filename="../plugin/call.py"/>
        <source>{option} cannot be opened. Check that the layer still exists.</source>
        <translation>Não é possível abrir {option}. Verifique se a camada ainda existe.</translation>
    </message>
    <message>
        <location filename="../plugin/io/feature_output.py"/>
        <source>another program is using it</source>
        <translation>outro programa o está usando</translation>
    </message>
    <message>
        <location filename="../plugin/io/layers.py"/>
        <source>This is not a known CRS. Give an EPSG code such as EPSG:4326.</source>
        <translation>Este não é um SRC conhecido. Informe um código EPSG como EPSG:4326.</translation>
    </message>
    <message>
        <location filename="../plugin/io/layers.py"/>
        <source>'{name}' only numbers the features. Check {option}.</source>
        <translation>'{name}' apenas numera as feições. Verifique {option}.</translation>
    </message>
    <message>
        <location filename="../plugin/io/layers.py"/>
        <source>The layer holds polygons. For the mean of each, fit a model and run “{name}”.</source>
        <translation>A camada contém polígonos. Para a média de cada um, ajuste um modelo e execute “{name}”.</translation>
    </message>
    <message>
        <location filename="../plugin/io/layers.py"/>
        <source>Polygon means</source>
        <translation>Médias por polígono</translation>
    </message>
    <message>
        <location filename="../plugin/io/rasters.py"/>
        <source>Two layers of {option} are called {name}. Rename one.</source>
        <translation>Duas camadas de {option} se chamam {name}. Renomeie uma.</translation>
    </message>
    <message>
        <location filename="../plugin/io/rasters.py"/>
        <source>The raster {name} cannot be read. Export it to a GeoTIFF first.</source>
        <translation>Não é possível ler o raster {name}. Exporte-o antes para GeoTIFF.</translation>
    </message>
    <message>
        <location filename="../plugin/io/rasters.py"/>
        <source>{option} has no fixed cells. Choose a raster file.</source>
        <translation>{option} não tem células fixas. Escolha um arquivo raster.</translation>
    </message>
    <message>
        <location filename="../plugin/language.py"/>
        <source>“{label}”</source>
        <translation>“{label}”</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>The major range over the minor one. 1 turns anisotropy off.</source>
        <translation>O alcance maior dividido pelo menor. 1 desativa a anisotropia.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Untick it to fill a mask or an extent to its edges.</source>
        <translation>Desmarque esta opção para preencher uma máscara ou uma extensão até as bordas.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Each covariate is known by its layer's name.</source>
        <translation>Cada covariável é identificada pelo nome da sua camada.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Separate them by spaces.</source>
        <translation>Separe-os com espaços.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Separate them by semicolons.</source>
        <translation>Separe-os com ponto e vírgula.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Anisotropy azimuth</source>
        <translation>Azimute de anisotropia</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Of the major axis, in degrees clockwise from north.</source>
        <translation>Do eixo maior, em graus a partir do norte no sentido horário.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Values from the geometry</source>
        <translation>Valores da geometria</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>No</source>
        <translation>Não</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Krige the Z or M of the points, in place of a field.</source>
        <translation>Krigar o Z ou o M dos pontos, em vez de um campo.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Height from the geometry</source>
        <translation>Altura obtida da geometria</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Take the Z of the points, in place of a field of heights.</source>
        <translation>Usar o Z dos pontos, em vez de um campo de alturas.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Fields of the secondary layer</source>
        <translation>Campos da camada secundária</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Each is one secondary variable.</source>
        <translation>Cada um é uma variável secundária.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Mask raster</source>
        <translation>Raster de máscara</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>In place of a mask: keep the cells where this has a value.</source>
        <translation>Em vez de uma máscara: manter as células em que este raster tem valor.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Cell size is in metres</source>
        <translation>Tamanho da célula em metros</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Points in degrees then get a raster in their UTM zone. If it is unticked, the cell size is in the unit of the raster's CRS.</source>
        <translation>Pontos em graus geram então um raster na sua zona UTM. Se a opção estiver desmarcada, o tamanho da célula fica na unidade do SRC do raster.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Unit of lengths</source>
        <translation>Unidade dos comprimentos</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>That of the CRS</source>
        <translation>A do SRC</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/definitions.py"/>
        <source>Of the ranges, lags and distances, but not of the cell size.</source>
        <translation>Dos alcances, das classes de distância e das distâncias, mas não do tamanho da célula.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>The map's verdict, variogram and validation, as one web page.</source>
        <translation>O veredito sobre o mapa, seu variograma e sua validação, em uma página web.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>The fitted model, with its points.</source>
        <translation>O modelo ajustado, com seus pontos.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Report</source>
        <translation>Relatório</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>The uncertainty of each cell, in the units of the field. For classes, it is the chance that the likeliest one is wrong.</source>
        <translation>A incerteza de cada célula, nas unidades do campo. Para classes, é a probabilidade de a mais provável estar errada.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>The kriged surface, as a GeoTIFF.</source>
        <translation>A superfície interpolada, como GeoTIFF.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Probabilities of classes</source>
        <translation>Probabilidades das classes</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Every target, with its attributes and the fields 'prediction' and 'sd'.</source>
        <translation>Cada alvo, com seus atributos e os campos 'prediction' e 'sd'.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Predicted points</source>
        <translation>Pontos preditos</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>HTML files</source>
        <translation>Arquivos HTML</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>TaperKrig models</source>
        <translation>Modelos do TaperKrig</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Root mean squared error</source>
        <translation>Raiz do erro quadrático médio</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Mean absolute error</source>
        <translation>Erro absoluto médio</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Continuous ranked probability score</source>
        <translation>Escore de probabilidade ordenada contínuo (CRPS)</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Coverage of the 95% interval</source>
        <translation>Cobertura do intervalo de 95%</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Share of classes that are right</source>
        <translation>Proporção de classes certas</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/outputs.py"/>
        <source>Brier score of classes</source>
        <translation>Escore de Brier das classes</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/values.py"/>
        <source>The points have no CRS, so a cell size in metres cannot be applied. Under the advanced parameters, set {crs}, or untick {metres}.</source>
        <translation>Os pontos não têm SRC, então não é possível aplicar um tamanho de célula em metros. Nos parâmetros avançados, defina {crs} ou desmarque {metres}.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/values.py"/>
        <source>The geometries have no {axis}. Choose a field in {option}.</source>
        <translation>As geometrias não têm {axis}. Escolha um campo em {option}.</translation>
    </message>
    <message>
        <location filename="../plugin/parameters/values.py"/>
        <source>{option} is '{text}'. Give numbers with a decimal point, separated by spaces.</source>
        <translation>{option} é '{text}'. Informe números com ponto decimal, separados por espaços.</translation>
    </message>
    <message>
        <location filename="../plugin/provider.py"/>
        <source>Krige to rasters</source>
        <translation>Krigagem para raster</translation>
    </message>
    <message>
        <location filename="../plugin/provider.py"/>
        <source>Enable Processing in the plugin manager first.</source>
        <translation>Ative primeiro o Processing no gerenciador de complementos.</translation>
    </message>
    <message>
        <location filename="../plugin/styles.py"/>
        <source>The result is complete, but could not be styled: {reason}</source>
        <translation>O resultado está completo, mas não foi possível aplicar o estilo: {reason}</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Interpolates a point layer to a prediction raster and a standard-deviation raster.</source>
        <translation>Interpola uma camada de pontos para um raster de predição e outro de desvio padrão.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Choose the points and the field. Whatever you leave unset is found from the data. The log says what was fitted, and how good the map is.</source>
        <translation>Escolha os pontos e o campo. O que não for informado é deduzido dos dados. O log diz o que foi ajustado e qual é a qualidade do mapa.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>About 95% of new measurements should fall within two standard deviations of the prediction.</source>
        <translation>Cerca de 95% das novas medições devem ficar a menos de dois desvios padrão da predição.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Ask for the report to see the evidence, and for the model to make risk maps from it later.</source>
        <translation>Peça o relatório para ver as evidências, e o modelo para gerar mapas de risco com ele mais tarde.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>raster, grid, surface, gap filling</source>
        <translation>raster, grade, superfície, preenchimento de falhas</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>{name}: probability of {first}</source>
        <translation>{name}: probabilidade de {first}</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Krige at points</source>
        <translation>Krigagem em pontos</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Predicts a field, with its standard deviation, at the points of another layer.</source>
        <translation>Prediz um campo, com seu desvio padrão, nos pontos de outra camada.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>points, targets, sample, estimate</source>
        <translation>pontos, alvos, amostra, estimativa</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Gives the empirical variogram of a point layer, as a table and a plot, and the classical model that fits it best.</source>
        <translation>Fornece o variograma experimental de uma camada de pontos, como tabela e gráfico, e o modelo clássico que melhor se ajusta a ele.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Kriging does not need this step. To krige with this model instead of the automatic one, copy its parameters from the log to the advanced parameters of “{name}”.</source>
        <translation>A krigagem não precisa desta etapa. Para usar este modelo em vez do automático, copie os seus parâmetros do log para os parâmetros avançados de “{name}”.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>semivariogram, nugget, sill, range, anisotropy</source>
        <translation>semivariograma, efeito pepita, patamar, alcance, anisotropia</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>A row for each lag and direction. Without an azimuth, it is for all directions.</source>
        <translation>Uma linha por classe de distância e direção. Uma linha sem azimute corresponde a todas as direções.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Plot</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>The lags and the model.</source>
        <translation>As classes de distância e o modelo.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Fit a model</source>
        <translation>Ajustar um modelo</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Fits a model to a point layer and saves it, for maps, risk maps and validation.</source>
        <translation>Ajusta um modelo a uma camada de pontos e o salva, para mapas, mapas de risco e validação.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>The file holds the points too, so it is all that the other algorithms need. The taperkrig command opens it as well.</source>
        <translation>O arquivo contém também os pontos, então basta para os outros algoritmos. O comando taperkrig também o abre.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>model, save, train</source>
        <translation>modelo, salvar, treinar</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Describe a model</source>
        <translation>Descrever um modelo</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Says what a saved model holds.</source>
        <translation>Diz o que um modelo salvo contém.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>The log shows the summary, and the warnings given when the model was fitted.</source>
        <translation>O registro mostra o resumo e os avisos dados no ajuste do modelo.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>model, summary, information</source>
        <translation>modelo, resumo, informação</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Summary</source>
        <translation>Resumo</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Standard deviation of the noise</source>
        <translation>Desvio padrão do ruído</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Predict to rasters</source>
        <translation>Predizer para rasters</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Makes a prediction raster and a standard-deviation raster from a saved model.</source>
        <translation>Gera um raster de predição e outro de desvio padrão a partir de um modelo salvo.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>The rasters are in the CRS of the model's points, unless you choose another or a template.</source>
        <translation>Os rasters ficam no SRC dos pontos do modelo, a menos que você escolha outro ou um raster de referência.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>raster, grid, surface, block kriging</source>
        <translation>raster, grade, superfície, krigagem de blocos</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Predict at points</source>
        <translation>Predizer em pontos</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Predicts from a saved model at the points of a layer.</source>
        <translation>Prediz nos pontos de uma camada a partir de um modelo salvo.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Thresholds add the probability of exceeding each, and quantiles add their values.</source>
        <translation>Os limiares acrescentam a probabilidade de exceder cada um, e os quantis, seus valores.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Predicts the mean over each polygon, with its standard deviation, from a saved model.</source>
        <translation>Prediz a média sobre cada polígono, com seu desvio padrão, a partir de um modelo salvo.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Errors partly cancel over an area, so this standard deviation is smaller than the mean of the cells' standard deviations.</source>
        <translation>Os erros se compensam em parte sobre uma área, então este desvio padrão é menor que a média dos desvios das células.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>block kriging, zonal statistics, parcel, average</source>
        <translation>krigagem de blocos, estatísticas zonais, talhão, média</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Every polygon, with its attributes and the fields 'prediction' and 'sd'.</source>
        <translation>Cada polígono, com seus atributos e os campos 'prediction' e 'sd'.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>{name}: polygon means</source>
        <translation>{name}: médias por polígono</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Components by scale</source>
        <translation>Componentes por escala</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Splits a saved model's prediction into trend, medium scale and small scale.</source>
        <translation>Separa a predição de um modelo salvo em tendência, escala média e escala pequena.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>The three bands add up to the prediction. The layer first shows the medium scale.</source>
        <translation>As três bandas somam a predição. A camada mostra primeiro a escala média.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>filter, factorial kriging, decomposition, anomaly</source>
        <translation>filtro, krigagem fatorial, decomposição, anomalia</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>A GeoTIFF with three bands.</source>
        <translation>Um GeoTIFF de três bandas.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Components</source>
        <translation>Componentes</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>{name}: medium scale</source>
        <translation>{name}: escala média</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Probability of exceedance</source>
        <translation>Probabilidade de excedência</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Maps the probability that the value is above a threshold, from a saved model.</source>
        <translation>Mapeia a probabilidade de o valor exceder um limiar, a partir de um modelo salvo.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>It is the probability for a new measurement, or for the surface if noise is left out.</source>
        <translation>É a probabilidade para uma nova medição, ou para a superfície se o ruído for excluído.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>risk, threshold, limit, probability</source>
        <translation>risco, limiar, limite, probabilidade</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Probability</source>
        <translation>Probabilidade</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>{name}: probability above {value:g}</source>
        <translation>{name}: probabilidade de exceder {value:g}</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Quantile maps</source>
        <translation>Mapas de quantis</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Maps the value that is not exceeded with a given probability, from a saved model.</source>
        <translation>Mapeia o valor que não é excedido com uma dada probabilidade, a partir de um modelo salvo.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>The quantiles 0.025 and 0.975 are the ends of the 95% interval.</source>
        <translation>Os quantis 0.025 e 0.975 são os extremos do intervalo de 95%.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>risk, percentile, interval, probability</source>
        <translation>risco, percentil, intervalo, probabilidade</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>{name}: quantile {value:g}</source>
        <translation>{name}: quantil {value:g}</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Conditional simulation</source>
        <translation>Simulação condicional</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Draws surfaces that agree with the measurements and are as rough as the real one.</source>
        <translation>Gera superfícies que concordam com as medições e são tão rugosas quanto a real.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Use them for questions about many cells at once, such as the area above a limit. Their mean and standard deviation converge to the kriging maps.</source>
        <translation>Use-as para perguntas sobre muitas células de uma vez, como a área acima de um limite. Sua média e seu desvio padrão convergem para os mapas de krigagem.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>realisation, Monte Carlo, stochastic</source>
        <translation>realização, Monte Carlo, estocástico</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Simulations</source>
        <translation>Simulações</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>{name}: realisations</source>
        <translation>{name}: realizações</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Validate a model</source>
        <translation>Validar um modelo</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Cross-validates a saved model, and maps its residuals.</source>
        <translation>Faz a validação cruzada de um modelo salvo e mapeia seus resíduos.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>A coverage near 0.95 means that the standard deviation can be trusted. Residuals are observed minus predicted, and should show no pattern.</source>
        <translation>Uma cobertura perto de 0.95 significa que o desvio padrão é confiável. Os resíduos são o observado menos o predito, e não devem mostrar nenhum padrão.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>cross-validation, residuals, accuracy, RMSE</source>
        <translation>validação cruzada, resíduos, acurácia, RMSE</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>The model's points, with the observed and predicted values.</source>
        <translation>Os pontos do modelo, com os valores observados e preditos.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>{name}: residuals</source>
        <translation>{name}: resíduos</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Compare methods</source>
        <translation>Comparar métodos</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Ranks the methods by cross-validation on a point layer.</source>
        <translation>Classifica os métodos por validação cruzada em uma camada de pontos.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>The log lists each method's scores, best first. The numeric outputs are those of the best.</source>
        <translation>O registro lista os escores de cada método, o melhor primeiro. As saídas numéricas são as do melhor.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>cross-validation, ranking, accuracy, RMSE</source>
        <translation>validação cruzada, classificação, acurácia, RMSE</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Best method</source>
        <translation>Melhor método</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Write a report</source>
        <translation>Gerar um relatório</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Writes one web page on a saved model: its maps, variogram, validation and warnings.</source>
        <translation>Gera uma página web sobre um modelo salvo: seus mapas, variograma, validação e avisos.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>Open it from the results viewer. It needs no other file, so it can be sent as it is.</source>
        <translation>Abra-o pelo visualizador de resultados. Ele não precisa de outro arquivo, então pode ser enviado como está.</translation>
    </message>
    <message>
        <location filename="../plugin/toolbox.py"/>
        <source>HTML, diagnostics, cross-validation</source>
        <translation>HTML, diagnósticos, validação cruzada</translation>
    </message>
</context>
</TS>
